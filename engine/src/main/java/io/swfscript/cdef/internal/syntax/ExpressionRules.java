package io.swfscript.cdef.internal.syntax;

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

import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Suffixes;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.IntOperator;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parboiled.Rule;

/**
 * The grammar of arguments. In c.def {@code !} binds more loosely than a comparison, and {@code &&} as {@code ||}
 * does.
 */
final class ExpressionRules {
    static final Set<String> KEYWORDS = Stream.concat(
                    Stream.of("break", "continue", "Document", "else", "for", "Glyph", "if", "Path", "Rect"),
                    Arrays.stream(Command.values()).map(Command::toString))
            .collect(Collectors.toSet());

    static final Rule NAME = Word.except(KEYWORDS);
    static final Rule EXPRESSION = later(() -> ExpressionRules.LOGIC);
    static final Rule VALUE = expect(EXPRESSION, "a value");

    private static final Rule LIST = bracketed("(", optional(separated(EXPRESSION, ",", "a value")), ")", "',' or ')'");

    private static final Rule NUMBER = token((input, start) -> {
        int end = Scanning.digitsEnd(input, start, 10);
        if (end == start) {
            return null;
        }
        if (Scanning.decimalEnd(input, start) > end) {
            throw new ScriptError(input.span(start, Scanning.decimalEnd(input, start)), "c.def has only whole numbers");
        }
        Scanning.checkNumberEnd(input, start, end);
        Span span = input.span(start, end);
        return new Token.Match(
                end,
                new Expr.Literal(IntOperator.fit(Double.parseDouble(input.text().substring(start, end)), span), span));
    });

    private static final Rule POINT = node(
            parts -> {
                List<Expr> values = counted(parts, "a position is &(x, y)", 2, 2);
                return new Expr.Point(values.get(0), values.get(1), parts.span());
            },
            symbol("&"),
            expect(LIST, "'('"));
    private static final Rule RANGE = node(
            parts -> {
                List<Expr> values = counted(parts, "a range is ->(from, to) or ->(from, to, step)", 2, 3);
                return new Expr.Range(
                        values.get(0), values.get(1), values.size() == 3 ? values.get(2) : null, parts.span());
            },
            symbol("->"),
            expect(LIST, "'('"));
    private static final Rule COLOR = node(
            parts -> parts.hasNext(Word.class)
                    ? new Expr.NamedColor(parts.next(Word.class), parts.span())
                    : new Expr.MixedColor(counted(parts, "a color is #(red, green, blue)", 1, 3), parts.span()),
            symbol("#"),
            expect(firstOf(Word.except(Set.of()), LIST), "the name of a color or '('"));

    private static final Rule REFERENCE = new Suffixes<>(Expr.class)
            .add(
                    '.',
                    (parts, target) -> new Expr.Member(
                            target, parts.next(Word.class).text(), target.span().to(parts.span())),
                    symbol("."),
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
                    LIST)
            .after(node(parts -> new Expr.Name(parts.next(Word.class).text(), parts.span()), NAME));

    private static final Rule SIGNED = nested(expect(later(() -> ExpressionRules.OPERAND), "a value"));
    private static final Rule OPERAND = firstOf(
            NUMBER,
            REFERENCE,
            POINT,
            COLOR,
            RANGE,
            bracketed("(", VALUE, ")", "')'"),
            node(parts -> new Expr.Negation(parts.next(Expr.class), parts.span()), symbol("-"), SIGNED),
            sequence(symbol("+"), SIGNED));

    private static final Rule COMPARISON = operators(List.of(
                    List.of(
                            IntOperator.EQUAL,
                            IntOperator.NOT_EQUAL,
                            IntOperator.LESS,
                            IntOperator.LESS_OR_EQUAL,
                            IntOperator.GREATER,
                            IntOperator.GREATER_OR_EQUAL),
                    List.of(IntOperator.ADD, IntOperator.SUBTRACT),
                    List.of(IntOperator.MULTIPLY, IntOperator.DIVIDE, IntOperator.REMAINDER)))
            .between(OPERAND);
    private static final Rule NEGATED = firstOf(
            node(
                    parts -> new Expr.Not(parts.next(Expr.class), parts.span()),
                    symbol("!"),
                    nested(expect(later(() -> ExpressionRules.NEGATED), "a value"))),
            COMPARISON);
    private static final Rule LOGIC =
            operators(List.of(List.of(IntOperator.AND, IntOperator.OR))).between(NEGATED);

    private ExpressionRules() {}

    private static Infix<IntOperator, Expr> operators(List<List<IntOperator>> loosestFirst) {
        return new Infix<IntOperator, Expr>(
                        Expr.class,
                        (first, links) -> new Expr.Chain(
                                first,
                                links,
                                first.span()
                                        .to(links.get(links.size() - 1)
                                                .operand()
                                                .span())))
                .addLevels(loosestFirst);
    }

    private static List<Expr> counted(Captures parts, String rule, int count, int otherCount) {
        List<Expr> values = parts.all(Expr.class);
        if (values.size() != count && values.size() != otherCount) {
            throw new ScriptError(parts.span(), rule);
        }
        return values;
    }
}
