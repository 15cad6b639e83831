package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.parboiled.Rule;

/**
 * Binary operators that group to the left by precedence. One flat rule reads them all, which is faster than a rule
 * for each level.
 */
public final class Infix<O, E> {
    /** Makes the node of one operator. */
    public interface Joiner<O, E> {
        E join(O operator, Span sign, E left, E right);
    }

    private record Sign(int operator, int precedence, Span span) {}

    private final Spellings<Integer> spellings = new Spellings<>();
    private final List<O> operators = new ArrayList<>();
    private final List<Integer> precedences = new ArrayList<>();
    private final Class<E> type;
    private final Joiner<O, E> joiner;

    public Infix(Class<E> type, Joiner<O, E> joiner) {
        this.type = type;
        this.joiner = joiner;
    }

    /** A higher precedence binds tighter. */
    public Infix<O, E> add(String spelling, O operator, int precedence) {
        spellings.add(spelling, operators.size());
        operators.add(operator);
        precedences.add(precedence);
        return this;
    }

    /** Operands with operators between them. A long chain is deep on its left side, so follow that in a loop. */
    public Rule between(Rule operand) {
        Rule sign = Peg.token((input, start) -> {
            Spellings.Entry<Integer> found = spellings.find(input, start);
            int end = found == null ? start : start + found.spelling().length();
            return found == null
                    ? null
                    : new Token.Match(
                            end, new Sign(found.meaning(), precedences.get(found.meaning()), input.span(start, end)));
        });
        return Peg.node(parts -> climb(parts, 0), operand, Peg.zeroOrMore(sign, Peg.expect(operand, "a value")));
    }

    /** The operators down the left side of {@code last}, in the order in which they apply. */
    public static <B> List<B> chainOf(B last, Class<B> binary, Function<B, Object> left) {
        List<B> chain = new ArrayList<>();
        for (Object link = last; binary.isInstance(link); link = left.apply(binary.cast(link))) {
            chain.add(binary.cast(link));
        }
        Collections.reverse(chain);
        return chain;
    }

    private E climb(Captures parts, int weakest) {
        E left = parts.next(type);
        for (Sign sign = parts.peek(Sign.class);
                sign != null && sign.precedence() >= weakest;
                sign = parts.peek(Sign.class)) {
            parts.next(Sign.class);
            left = joiner.join(operators.get(sign.operator()), sign.span(), left, climb(parts, sign.precedence() + 1));
        }
        return left;
    }
}
