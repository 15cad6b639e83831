package io.swfscript.engine.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of nested blocks while a script is compiled. An inner name hides an outer one until its block ends. */
public final class BlockScopes<T> {
    private record Entry<T>(T meaning, Span span) {}

    private final Deque<Map<String, Entry<T>>> blocks = new ArrayDeque<>();
    private final Set<String> everDeclared = new HashSet<>();

    public void enter() {
        blocks.push(new LinkedHashMap<>());
    }

    /** Returns what the block declared. */
    public List<T> leave() {
        return blocks.pop().values().stream().map(Entry::meaning).toList();
    }

    public int depth() {
        return blocks.size();
    }

    /** Refuses a name that the same block has already. */
    public void declare(String name, Span span, T meaning) {
        Entry<T> earlier = blocks.element().put(name, new Entry<>(meaning, span));
        if (earlier != null) {
            throw new ScriptError(
                    span,
                    "'" + name + "' is declared already, in " + earlier.span().describeFrom(span));
        }
        everDeclared.add(name);
    }

    public @Nullable T find(String name) {
        for (Map<String, Entry<T>> block : blocks) {
            Entry<T> entry = block.get(name);
            if (entry != null) {
                return entry.meaning();
            }
        }
        return null;
    }

    /** For hints. The set grows until compiling ends. */
    public Set<String> everDeclared() {
        return everDeclared;
    }
}
