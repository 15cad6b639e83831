package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.actionscript.internal.syntax.ExpressionGrammar.ANNOTATION;
import static io.swfscript.actionscript.internal.syntax.ExpressionGrammar.EXPRESSION;
import static io.swfscript.actionscript.internal.syntax.ExpressionGrammar.NAME;
import static io.swfscript.actionscript.internal.syntax.ExpressionGrammar.SINGLE;
import static io.swfscript.actionscript.internal.syntax.ExpressionGrammar.VALUE;
import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.choose;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.parenthesized;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.token;
import static io.swfscript.engine.internal.peg.Peg.word;
import static io.swfscript.engine.internal.peg.Peg.zeroOrMore;

import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.source.ScriptError;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** The grammar of statements. {@link StatementBuilder} makes the tree of what each rule captures. */
final class StatementGrammar {
    static final Rule END = expect(token(Tokens::endOfStatement), "';'");

    /** Captures a {@link Stmt.Var} for each variable. */
    static final Rule VARIABLES = sequence(
            word("var"),
            separated(
                    node(
                            StatementBuilder::variable,
                            NAME,
                            ANNOTATION,
                            optional(firstOf(symbol("="), symbol(":=")), expect(SINGLE, VALUE))),
                    ",",
                    "a name"));

    /** Captures any number of statements: an {@code import} none, an {@code #include} many. */
    private static final Rule STATEMENT = choose(StatementGrammar::statement);

    static final Rule STATEMENTS = zeroOrMore(STATEMENT);
    static final Rule BLOCK = node(StatementBuilder::block, bracketed("{", STATEMENTS, "}", "a statement or '}'"));

    private static final Rule BRACES = expect(BLOCK, "'{'");
    private static final Rule BARE_BODY = node(StatementBuilder::block, nested(expect(STATEMENT, "a statement")));
    private static final Rule BODY = choose((input, start) -> input.at(start) == '{' ? BLOCK : BARE_BODY);
    private static final Rule CONDITION = parenthesized(expect(EXPRESSION, VALUE));
    private static final Rule VAR = sequence(VARIABLES, END);
    private static final Rule IF = node(
            StatementBuilder::ifElse,
            word("if"),
            CONDITION,
            BODY,
            zeroOrMore(word("else"), word("if"), CONDITION, BODY),
            optional(word("else"), BODY));
    private static final Rule WHILE = node(StatementBuilder::whileLoop, word("while"), CONDITION, BODY);
    private static final Rule DO = node(
            StatementBuilder::doLoop,
            word("do"),
            BODY,
            expect(word("while"), "'while'"),
            CONDITION,
            optional(symbol(";")));
    private static final Rule CLAUSE = node(StatementBuilder::clause, optional(EXPRESSION));
    private static final Rule FOR = node(
            StatementBuilder::forLoop,
            word("for"),
            parenthesized(sequence(
                    optional(firstOf(VARIABLES, node(StatementBuilder::evaluate, EXPRESSION))),
                    firstOf(
                            sequence(word("in"), expect(EXPRESSION, VALUE)),
                            sequence(expect(";"), CLAUSE, expect(";"), CLAUSE)))),
            BODY);
    private static final Rule CASE = node(
            StatementBuilder::switchCase,
            firstOf(sequence(word("case"), expect(EXPRESSION, VALUE)), word("default")),
            expect(":"),
            STATEMENTS);
    private static final Rule SWITCH = node(
            StatementBuilder::switchOn,
            word("switch"),
            CONDITION,
            expect(bracketed("{", zeroOrMore(CASE), "}", "a case, a default or '}'"), "'{'"));
    private static final Rule CATCH = node(
            StatementBuilder::handler,
            word("catch"),
            parenthesized(sequence(NAME, optional(symbol(":"), expect(token(Tokens::typeName), "a type")))),
            BRACES);
    private static final Rule TRY =
            node(StatementBuilder::attempt, word("try"), BRACES, zeroOrMore(CATCH), optional(word("finally"), BRACES));
    private static final Rule THROW = node(StatementBuilder::raise, word("throw"), expect(EXPRESSION, VALUE), END);
    private static final Rule RETURN = node(StatementBuilder::leave, word("return"), onSameLine(EXPRESSION), END);
    private static final Rule JUMP =
            node(StatementBuilder::jump, token(Tokens::anyWord), onSameLine(token(Tokens::name)), END);
    private static final Rule GOVERNED = node(StatementBuilder::governed, token(Tokens::anyWord), CONDITION, BODY);
    private static final Rule LABELLED = node(StatementBuilder::labelled, token(Tokens::name), symbol(":"), BODY);
    private static final Rule FUNCTION = node(StatementBuilder::function, ExpressionGrammar.FUNCTION);
    private static final Rule EVALUATE = node(StatementBuilder::evaluate, EXPRESSION, END);
    private static final Rule EMPTY = symbol(";");

    private StatementGrammar() {}

    private static Rule onSameLine(Rule rule) {
        return optional(choose((input, start) -> Tokens.startsLine(input, start) ? null : rule));
    }

    private static @Nullable Rule statement(ParseInput input, int start) {
        String word = Reading.wordAt(input, start);
        return switch (word) {
            case "" ->
                switch (input.at(start)) {
                    case '{' -> BLOCK;
                    case ';' -> EMPTY;
                    case '}' -> null;
                    case '#' -> Directives.statement(input, start);
                    case '[' -> ClassGrammar.startsClass(input, start) ? ClassGrammar.CLASS : EVALUATE;
                    default -> EVALUATE;
                };
            case "var" -> VAR;
            case "if" -> IF;
            case "while" -> WHILE;
            case "do" -> DO;
            case "for" -> FOR;
            case "switch" -> SWITCH;
            case "try" -> TRY;
            case "throw" -> THROW;
            case "return" -> RETURN;
            case "break", "continue" -> JUMP;
            case "with" -> GOVERNED;
            case "tellTarget", "telltarget", "ifFrameLoaded", "ifframeloaded" ->
                Tokens.afterWord(input, start) == '(' ? GOVERNED : EVALUATE;
            case "function" -> Tokens.afterWord(input, start) == '(' ? EVALUATE : FUNCTION;
            case "class", "interface", "dynamic", "intrinsic" ->
                ClassGrammar.startsClass(input, start) ? ClassGrammar.CLASS : EVALUATE;
            case "import" ->
                Character.isJavaIdentifierStart(Tokens.afterWord(input, start)) ? ClassGrammar.IMPORT : EVALUATE;
            default -> {
                refuseHandler(word, input, start);
                int next = Scanning.skipSpaceAndComments(input, start + word.length());
                yield Tokens.colon(input, next) != null ? LABELLED : EVALUATE;
            }
        };
    }

    private static void refuseHandler(String word, ParseInput input, int start) {
        if ((word.equals("on") || word.equals("onClipEvent")) && Tokens.afterWord(input, start) == '(') {
            int close = input.text().indexOf(')', start);
            if (close > 0 && input.at(Scanning.skipSpaceAndComments(input, close + 1)) == '{') {
                throw new ScriptError(input.span(start, close + 1), "SSWF names the event outside the script")
                        .hint(
                                "write on event { events: \"pointer_release_inside\"; action script { ... }; } in the button or the place object");
            }
        }
    }
}
