package io.swfscript.apscript.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.token;

import io.swfscript.engine.internal.peg.Lexicon;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** APScript's names and constants, and the text of a page around it. */
record ApTokens(boolean inPage) implements Lexicon {
    static final String OPEN = "<?ap";
    static final String OPEN_VALUE = "<?=";
    static final String CLOSE = "?>";

    /** The manual names a parameter {@code var}, so the words that start a declaration are not reserved. */
    static final Set<String> KEYWORDS = Set.of(
            "if",
            "else",
            "while",
            "do",
            "repeat",
            "until",
            "forall",
            "foreach",
            "in",
            "function",
            "procedure",
            "return",
            "break",
            "continue",
            "and",
            "or",
            "not",
            "AND",
            "OR",
            "XOR",
            "NOT",
            "true",
            "false",
            "NULL",
            "null");

    static final Rule WORD = Word.except(KEYWORDS);
    static final Rule NAME = node(parts -> new Expr.Name(parts.next(Word.class).text(), parts.span()), WORD);
    static final Rule CONSTANT = token(ApTokens::constantAt);

    private static Token.@Nullable Match constantAt(ParseInput input, int start) {
        if (Scanning.startsNumber(input, start)) {
            return numberAt(input, start);
        }
        if (input.at(start) == '"' || input.at(start) == '\'') {
            Token.Match quoted = Scanning.quoted(input, start);
            return literal(quoted.value(), input.span(start, quoted.end()));
        }
        String word = Scanning.wordAt(input, start);
        return switch (word) {
            case "true", "false" -> literal(Boolean.valueOf(word), input.span(start, start + word.length()));
            case "NULL", "null" -> literal(null, input.span(start, start + word.length()));
            default -> null;
        };
    }

    private static Token.Match numberAt(ParseInput input, int start) {
        int radix = input.at(start) != '0'
                ? 10
                : switch (Character.toLowerCase(input.at(start + 1))) {
                    case 'b' -> 2;
                    case 'h', 'x' -> 16;
                    default -> 10;
                };
        int end = radix == 10 ? Scanning.decimalEnd(input, start) : Scanning.digitsEnd(input, start + 2, radix);
        Scanning.checkNumberEnd(input, start, end == start + 2 && radix != 10 ? start + 1 : end);
        Span span = input.span(start, end);
        String digits = input.text().substring(radix == 10 ? start : start + 2, end);
        if (radix == 10 && end > Scanning.digitsEnd(input, start, 10)) {
            double value = Double.parseDouble(digits);
            if (Double.isInfinite(value)) {
                throw new ScriptError(span, span.quote() + " is too large for a float");
            }
            return literal(value, span);
        }
        try {
            return literal(radix == 10 ? Long.parseLong(digits) : Long.parseUnsignedLong(digits, radix), span);
        } catch (NumberFormatException e) {
            throw new ScriptError(span, span.quote() + " is too large for an integer");
        }
    }

    private static Token.Match literal(@Nullable Object value, Span span) {
        return new Token.Match(span.end(), new Expr.Literal(value, span));
    }

    /** The text of a page from {@code start} up to the next script, and the opening of that unless it is a value. */
    static Token.Match pageText(ParseInput input, int start) {
        int end = input.text().indexOf("<?", start);
        while (end >= 0 && !input.text().startsWith(OPEN_VALUE, end) && !Scanning.isWord(input, end + 2, "ap")) {
            end = input.text().indexOf("<?", end + 2);
        }
        Span span = input.span(start, end < 0 ? input.text().length() : end);
        return new Token.Match(
                span.end() + (input.text().startsWith(OPEN, span.end()) ? OPEN.length() : 0),
                new Stmt.Output(new Expr.Literal(input.text().substring(start, span.end()), span), false, span));
    }

    /** In a page, {@code ?>} ends a line comment too. */
    @Override
    public int skipTrivia(ParseInput input, int offset) {
        if (!inPage) {
            return Scanning.skipSpaceAndComments(input, offset);
        }
        int at = offset == 0 ? 0 : Scanning.skipSpace(input, offset);
        while (at > 0 && (input.text().startsWith("//", at) || input.text().startsWith("/*", at))) {
            if (input.at(at + 1) == '*') {
                at = Scanning.commentEnd(input, at, "*/");
            } else {
                while (!input.isEnd(at) && input.at(at) != '\n' && !input.text().startsWith(CLOSE, at)) {
                    at++;
                }
            }
            at = Scanning.skipSpace(input, at);
        }
        return at;
    }

    @Override
    public @Nullable String hint(ParseInput input, int offset) {
        return switch (input.at(offset)) {
            case '=' -> "== compares, and an assignment is a statement such as a = a + 1";
            case '+' -> "to count up, write i = i + 1";
            default -> Word.hintIfReserved(input, offset, KEYWORDS);
        };
    }
}
