package io.swfscript.apscript.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.later;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.token;
import static io.swfscript.engine.internal.peg.Peg.word;

import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.Suffixes;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.parboiled.Rule;

/**
 * The grammar of expressions. The word {@code not} applies to a whole comparison, and the sign {@code !} to one
 * operand.
 */
final class ExpressionRules {
    static final Rule EXPRESSION = later(() -> ExpressionRules.LOGIC);
    static final Rule VALUE = expect(EXPRESSION, "a value");

    private static final Rule VALUES = optional(separated(EXPRESSION, ",", "a value"));

    /** A value with its members, elements and calls. */
    static final Rule POSTFIX = new Suffixes<>(Expr.class)
            .add(
                    '.',
                    (parts, target) -> new Expr.Member(
                            target, parts.next(Word.class), target.span().to(parts.span())),
                    token((input, start) -> input.at(start + 1) == '.' ? null : new Token.Match(start + 1, null)),
                    expect(Word.except(Set.of()), "the name of a member"))
            .add(
                    '[',
                    (parts, target) -> new Expr.Index(
                            target, parts.next(Expr.class), target.span().to(parts.span())),
                    bracketed("[", VALUE, "]", "']'"))
            .add(
                    '(',
                    (parts, target) -> new Expr.Call(
                            target, parts.all(Expr.class), target.span().to(parts.span())),
                    bracketed("(", VALUES, ")", "',' or ')'"))
            .after(firstOf(
                    ApTokens.NAME,
                    ApTokens.CONSTANT,
                    bracketed("(", VALUE, ")", "')'"),
                    node(
                            parts -> new Expr.ArrayLiteral(parts.all(Expr.class), parts.span()),
                            bracketed("[", VALUES, "]", "',' or ']'"))));

    private static final Rule OPERAND = nested(expect(later(() -> ExpressionRules.UNARY), "a value"));
    private static final Rule POWER = node(
            parts -> {
                Expr base = parts.next(Expr.class);
                return parts.hasNext(Span.class)
                        ? Expr.Chain.of(
                                base,
                                List.of(new Infix.Link<>(
                                        Operator.POWER, parts.next(Span.class), parts.next(Expr.class))))
                        : base;
            },
            POSTFIX,
            optional(
                    token((input, start) -> input.text().startsWith("**", start)
                            ? new Token.Match(start + 2, input.span(start, start + 2))
                            : null),
                    OPERAND));
    private static final Rule UNARY = firstOf(
            POWER,
            unary('-', symbol("-"), OPERAND),
            unary('!', symbol("!"), OPERAND),
            unary('~', firstOf(symbol("~"), word("NOT")), OPERAND));

    private static final Rule NEGATION = firstOf(
            unary('!', word("not"), nested(expect(later(() -> ExpressionRules.NEGATION), "a value"))),
            operators(EnumSet.range(Operator.EQUAL, Operator.REMAINDER)).between(UNARY));
    private static final Rule LOGIC =
            operators(EnumSet.of(Operator.OR, Operator.AND)).between(NEGATION);

    private ExpressionRules() {}

    private static Rule unary(char sign, Rule spelling, Rule operand) {
        return node(parts -> new Expr.Unary(sign, parts.next(Expr.class), parts.span()), spelling, operand);
    }

    private static Infix<Operator, Expr> operators(Set<Operator> level) {
        Infix<Operator, Expr> infix = new Infix<>(Expr.class, Expr.Chain::of);
        for (Operator operator : level) {
            infix.add(operator.spelling, operator, operator.precedence)
                    .add(operator.otherSpelling, operator, operator.precedence);
        }
        return level.contains(Operator.BIT_OR) ? infix.except("||", "&&") : infix;
    }
}
