package io.swfscript.asl.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.choose;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.later;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.token;

import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.Suffixes;
import io.swfscript.engine.internal.peg.Token;
import java.util.Arrays;
import java.util.List;
import org.parboiled.Rule;

/** The grammar of expressions. */
final class ExpressionRules {
    static final Rule EXPRESSION = later(() -> ExpressionRules.ASSIGNMENT);
    static final Rule VALUE = expect(EXPRESSION, "a value");

    /** In round brackets. */
    static final Rule ARGUMENTS = bracketed("(", optional(separated(EXPRESSION, ",", "a value")), ")", "',' or ')'");

    private static final Rule BRACKETED = node(
            parts -> {
                List<Expr> values = parts.all(Expr.class);
                return values.size() == 1 ? values.get(0) : new Expr.Tuple(values, parts.span());
            },
            bracketed("(", separated(VALUE, ",", "a value"), ")", "',' or ')'"));

    private static final Rule PRIMARY =
            firstOf(AslTokens.VARIABLE, AslTokens.NUMBER, AslTokens.NAME, AslTokens.STRING, BRACKETED);

    private static final Rule POSTFIX = new Suffixes<>(Expr.class)
            .add(
                    '.',
                    (parts, target) -> new Expr.Member(
                            target, parts.next(Expr.Name.class), target.span().to(parts.span())),
                    symbol("."),
                    expect(AslTokens.WORD, "the name of a member"))
            .add(
                    '[',
                    (parts, target) -> new Expr.Index(
                            target, parts.next(Expr.class), target.span().to(parts.span())),
                    bracketed("[", VALUE, "]", "']'"))
            .add(
                    '(',
                    (parts, target) -> new Expr.Call(
                            target, parts.all(Expr.class), target.span().to(parts.span())),
                    ARGUMENTS)
            .add('+', ExpressionRules::incrementAfter, symbol("++"))
            .add('-', ExpressionRules::incrementAfter, symbol("--"))
            .after(PRIMARY);

    private static final Rule OPERAND = nested(expect(later(() -> ExpressionRules.UNARY), "a value"));
    private static final Rule PREFIXED = firstOf(
            node(
                    parts -> new Expr.Increment(changeOf(parts), true, parts.next(Expr.class), parts.span()),
                    firstOf(symbol("++"), symbol("--")),
                    OPERAND),
            node(
                    parts -> new Expr.Unary(
                            parts.input().at(parts.span().start()), parts.next(Expr.class), parts.span()),
                    token((input, start) -> new Token.Match(start + 1, null)),
                    OPERAND));
    private static final Rule UNARY =
            choose((input, start) -> "+-!~".indexOf(input.at(start)) >= 0 ? PREFIXED : POSTFIX);

    private static final Rule ASSIGNMENT = node(
            parts -> {
                Expr left = parts.next(Expr.class);
                Expr value = parts.optional(Expr.class);
                return value == null ? left : new Expr.Assignment(left, value, parts.span());
            },
            operators().between(UNARY),
            optional(symbol("="), nested(VALUE)));

    private ExpressionRules() {}

    private static Infix<Operator, Expr> operators() {
        Infix<Operator, Expr> all = new Infix<>(
                Expr.class,
                (first, links) -> new Expr.Chain(
                        first,
                        links,
                        first.span().to(links.get(links.size() - 1).operand().span())));
        Arrays.stream(Operator.values())
                .forEach(operator -> all.add(operator.toString(), operator, operator.precedence));
        return all;
    }

    private static Expr incrementAfter(Captures sign, Expr target) {
        return new Expr.Increment(changeOf(sign), false, target, target.span().to(sign.span()));
    }

    private static int changeOf(Captures sign) {
        return sign.input().at(sign.span().start()) == '+' ? 1 : -1;
    }
}
