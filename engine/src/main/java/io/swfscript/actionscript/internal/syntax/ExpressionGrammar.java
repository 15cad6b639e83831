package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.choose;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.later;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.token;
import static io.swfscript.engine.internal.peg.Peg.word;
import static io.swfscript.engine.internal.peg.Peg.zeroOrMore;

import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Token;
import org.parboiled.Rule;

/** The grammar of expressions. It captures operands and operators in a row, and {@link ExpressionBuilder} groups them. */
final class ExpressionGrammar {
    static final String VALUE = "a value";

    /** An expression without the comma operator. */
    static final Rule SINGLE = later(() -> ExpressionGrammar.OPERATIONS);

    static final Rule EXPRESSION = node(ExpressionBuilder::sequence, separated(SINGLE, ",", VALUE));
    static final Rule NAME = expect(token(Tokens::name), "a name");
    static final Rule ANNOTATION = optional(token(Tokens::colon), expect(token(Tokens::annotation), "a type"));
    static final Rule PARAMETERS = node(
            ExpressionBuilder::arguments,
            expect(
                    bracketed(
                            "(",
                            optional(separated(sequence(token(Tokens::name), ANNOTATION), ",", "a name")),
                            ")",
                            "',' or ')'"),
                    "'('"),
            ANNOTATION);
    static final Rule FUNCTION = node(
            ExpressionBuilder::function,
            word("function"),
            optional(token(Tokens::name)),
            PARAMETERS,
            expect(later(() -> StatementGrammar.BLOCK), "'{'"));

    private static final Rule BRACKETS = bracketed("(", expect(EXPRESSION, VALUE), ")", "')'");
    private static final Rule HOLE = node(parts -> new Expr.Literal(Expr.Nothing.UNDEFINED, parts.span()), symbol(","));
    private static final Rule ARRAY = node(
            ExpressionBuilder::array,
            bracketed("[", zeroOrMore(firstOf(sequence(SINGLE, commaUnlessBefore(']')), HOLE)), "]", "a value or ']'"));
    private static final Rule PROPERTY = sequence(
            firstOf(token(Tokens::key), token(Tokens::constant), BRACKETS),
            expect(":"),
            expect(SINGLE, VALUE),
            commaUnlessBefore('}'));
    private static final Rule OBJECT =
            node(ExpressionBuilder::object, bracketed("{", zeroOrMore(PROPERTY), "}", "a name or '}'"));
    private static final Rule ATOM = token(Tokens::atom);
    private static final Rule PRIMARY = choose((input, start) -> switch (input.at(start)) {
        case '(' -> BRACKETS;
        case '[' -> ARRAY;
        case '{' -> OBJECT;
        default -> Reading.wordAt(input, start).equals("function") ? FUNCTION : ATOM;
    });

    private static final Rule DOT =
            node(ExpressionBuilder::selector, symbol("."), expect(token(Tokens::key), "a name"));
    private static final Rule INDEX =
            node(ExpressionBuilder::selector, bracketed("[", expect(EXPRESSION, VALUE), "]", "']'"));
    private static final Rule ARGUMENTS = node(
            ExpressionBuilder::arguments, bracketed("(", optional(separated(SINGLE, ",", VALUE)), ")", "',' or ')'"));
    private static final Rule POSTFIX = token(OperatorTokens::postfix);
    private static final Rule SUFFIX = choose((input, start) -> switch (input.at(start)) {
        case '.' -> Scanning.startsNumber(input, start) || input.at(start + 1) == '.' ? null : DOT;
        case '[' -> INDEX;
        case '(' -> ARGUMENTS;
        case '+', '-' -> POSTFIX;
        default -> null;
    });

    private static final Rule OPERAND = firstOf(
            sequence(token(OperatorTokens::prefix), nested(expect(later(() -> ExpressionGrammar.OPERAND), VALUE))),
            sequence(PRIMARY, zeroOrMore(SUFFIX)));
    private static final Rule OPERATION = sequence(token(OperatorTokens::infix), expect(OPERAND, VALUE));
    private static final Rule CHOICE =
            sequence(token(OperatorTokens::infix), nested(expect(SINGLE, VALUE)), expect(":"), expect(OPERAND, VALUE));
    private static final Rule OPERATIONS =
            node(ExpressionBuilder::operations, OPERAND, zeroOrMore(choose((input, start) -> switch (input.at(start)) {
                case ';', ',', ')', ']', '}' -> null;
                case '?' -> input.at(start + 1) == '<' || input.at(start + 1) == '>' ? OPERATION : CHOICE;
                default -> OPERATION;
            })));

    private ExpressionGrammar() {}

    private static Rule commaUnlessBefore(char close) {
        Token comma = (input, start) -> input.at(start) == ','
                ? new Token.Match(start + 1, null)
                : input.at(start) == close || input.isEnd(start) ? new Token.Match(start, null) : null;
        return expect(token(comma), "',' or '" + close + "'");
    }
}
