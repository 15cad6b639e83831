package io.swfscript.engine.internal.peg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.parboiled.Rule;

/** Members, indices and calls after a value. */
public final class Suffixes<E> {
    /** One that has been read, and has yet to learn what it follows. */
    private record Pending(UnaryOperator<Object> apply) {}

    private final Class<E> type;
    private final Map<Character, Rule> byFirstCharacter = new HashMap<>();

    public Suffixes(Class<E> type) {
        this.type = type;
    }

    /** {@code build} gets the suffix's own captures, and the value before it. */
    public Suffixes<E> add(char first, BiFunction<Captures, E, E> build, Rule... parts) {
        byFirstCharacter.put(
                first, Peg.node(captures -> new Pending(target -> build.apply(captures, type.cast(target))), parts));
        return this;
    }

    /** {@code primary} with any number of suffixes, each of which is a level of nesting. */
    public Rule after(Rule primary) {
        return Peg.nodeOfSeveral(
                parts -> {
                    Object result = parts.next(type);
                    List<Pending> suffixes = parts.all(Pending.class);
                    parts.checkDepth(suffixes.size());
                    for (Pending suffix : suffixes) {
                        result = suffix.apply().apply(result);
                    }
                    return result;
                },
                primary,
                Peg.zeroOrMore(Peg.choose((input, start) -> byFirstCharacter.get(input.at(start)))));
    }
}
