package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.bracketed;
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

import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Token;
import org.parboiled.Rule;

/**
 * The grammar of expressions. {@link Operations} captures operands and operators in a row, and {@link ExpressionBuilder} groups
 * them.
 */
final class ExpressionGrammar {
    static final String VALUE = "a value";

    /** An expression without the comma operator. */
    static final Rule SINGLE = node(ExpressionBuilder::operations, Peg.coded(Operations::read));

    static final Rule EXPRESSION = Peg.nodeOfSeveral(ExpressionBuilder::sequence, separated(SINGLE, ",", VALUE));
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

    static final Rule BRACKETS = bracketed("(", expect(EXPRESSION, VALUE), ")", "')'");
    private static final Rule HOLE = node(parts -> new Expr.Literal(Expr.Nothing.UNDEFINED, parts.span()), symbol(","));
    static final Rule ARRAY = node(
            ExpressionBuilder::array,
            bracketed("[", zeroOrMore(firstOf(sequence(SINGLE, commaUnlessBefore(']')), HOLE)), "]", "a value or ']'"));
    private static final Rule PROPERTY = sequence(
            firstOf(token(Tokens::key), token(Tokens::constant), BRACKETS),
            expect(":"),
            expect(SINGLE, VALUE),
            commaUnlessBefore('}'));
    static final Rule OBJECT =
            node(ExpressionBuilder::object, bracketed("{", zeroOrMore(PROPERTY), "}", "a name or '}'"));
    static final Rule INDEX = node(ExpressionBuilder::selector, bracketed("[", expect(EXPRESSION, VALUE), "]", "']'"));
    static final Rule ARGUMENTS = node(
            ExpressionBuilder::arguments, bracketed("(", optional(separated(SINGLE, ",", VALUE)), ")", "',' or ')'"));
    static final Rule FIRST_CHOICE = sequence(nested(expect(SINGLE, VALUE)), expect(":"));

    private ExpressionGrammar() {}

    private static Rule commaUnlessBefore(char close) {
        Token comma = (input, start) -> input.at(start) == ','
                ? new Token.Match(start + 1, null)
                : input.at(start) == close || input.isEnd(start) ? new Token.Match(start, null) : null;
        return expect(token(comma), "',' or '" + close + "'");
    }
}
