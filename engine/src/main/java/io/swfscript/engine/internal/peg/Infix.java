package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.parboiled.Rule;

/**
 * Binary operators that group to the left by precedence. One flat rule reads them all, which is faster than a rule
 * for each level.
 */
public final class Infix<O, E> {
    /** An operator with its right operand. Its left one is all of the chain before it. */
    public record Link<O, E>(O operator, Span sign, E operand) {
        /** The same link with what {@code change} makes of its operand. */
        public <T> Link<O, T> map(Function<E, T> change) {
            return new Link<>(operator, sign, change.apply(operand));
        }
    }

    private record Sign(int operator, Span span) {}

    private final Spellings<Integer> spellings = new Spellings<>();
    private final List<O> operators = new ArrayList<>();
    private final List<Integer> precedences = new ArrayList<>();
    private final Class<E> type;
    private final BiFunction<E, List<Link<O, E>>, E> chain;

    /** {@code chain} makes the node of a first operand and its links, so a long sum is not a deep tree. */
    public Infix(Class<E> type, BiFunction<E, List<Link<O, E>>, E> chain) {
        this.type = type;
        this.chain = chain;
    }

    /** A higher precedence binds tighter. */
    public Infix<O, E> add(String spelling, O operator, int precedence) {
        spellings.add(spelling, operators.size());
        operators.add(operator);
        precedences.add(precedence);
        return this;
    }

    /** Adds operators that are spelled as their text, the loosest level first. */
    public Infix<O, E> addLevels(List<List<O>> levels) {
        for (int level = 0; level < levels.size(); level++) {
            for (O operator : levels.get(level)) {
                add(operator.toString(), operator, level);
            }
        }
        return this;
    }

    /** Leaves these spellings to another rule, though one of this rule's operators starts them. */
    public Infix<O, E> except(String... longer) {
        Arrays.stream(longer).forEach(spelling -> spellings.add(spelling, -1));
        return this;
    }

    /** Operands with operators between them. */
    public Rule between(Rule operand) {
        Rule sign = Peg.token((input, start) -> {
            Spellings.Entry<Integer> found = spellings.find(input, start);
            int end = found == null ? start : start + found.spelling().length();
            return found == null || found.meaning() < 0
                    ? null
                    : new Token.Match(end, new Sign(found.meaning(), input.span(start, end)));
        });
        return Peg.nodeOfSeveral(
                parts -> climb(parts, 0), operand, Peg.zeroOrMore(sign, Peg.expect(operand, "a value")));
    }

    private E climb(Captures parts, int weakest) {
        E first = parts.next(type);
        List<Link<O, E>> links = new ArrayList<>(0);
        for (Sign sign = parts.peek(Sign.class);
                sign != null && precedences.get(sign.operator()) >= weakest;
                sign = parts.peek(Sign.class)) {
            parts.next(Sign.class);
            links.add(new Link<>(
                    operators.get(sign.operator()), sign.span(), climb(parts, precedences.get(sign.operator()) + 1)));
        }
        return links.isEmpty() ? first : chain.apply(first, links);
    }
}
