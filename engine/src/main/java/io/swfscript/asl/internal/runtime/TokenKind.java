package io.swfscript.asl.internal.runtime;

/** What the scanner tells apart, in the order of ASL's constants. */
public enum TokenKind {
    ERROR,
    EOF,
    EOL,
    IDENT,
    ICONST,
    RCONST,
    SCONST,
    WCONST,
    LPAREN("("),
    RPAREN(")"),
    LBRACE("{"),
    RBRACE("}"),
    LSQUARE("["),
    RSQUARE("]"),
    SEMI(";"),
    COMMA(","),
    COLON(":"),
    HASH("#"),
    DOT("."),
    LT("<"),
    GT(">"),
    LE("<="),
    GE(">="),
    EQ("="),
    NE("!="),
    EQEQ("=="),
    AND("&"),
    XOR("^"),
    OR("|"),
    ANDAND("&&"),
    OROR("||"),
    EXCLAIM("!"),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    SLASH("/"),
    PERCENT("%"),
    TILDA("~"),
    PLUSPLUS("++"),
    MINUSMINUS("--"),
    LSHIFT("<<"),
    RSHIFT(">>"),
    BACKSLASH("\\"),
    /** The manual spells it as it does {@link #OROR}, so it is never scanned. */
    CONCAT,
    DOLLAR("$");

    final String spelling;

    TokenKind() {
        this("");
    }

    TokenKind(String spelling) {
        this.spelling = spelling;
    }
}
