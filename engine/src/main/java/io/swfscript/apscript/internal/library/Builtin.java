package io.swfscript.apscript.internal.library;

import io.swfscript.engine.internal.source.Signature;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A function, or a method of a {@code T}. */
public record Builtin<T>(String name, Signature signature, String help, Body<T> body) {
    /** What a call does. */
    public interface Body<T> {
        @Nullable
        Object apply(T target, @Nullable Object[] arguments);
    }

    /** Builds a table of built-ins. */
    static final class Table<T> {
        final Map<String, Builtin<T>> rows = new LinkedHashMap<>();

        Table<T> add(String name, String parameters, String help, Body<T> body) {
            rows.put(name, new Builtin<>(name, Signature.of(parameters), help, body));
            return this;
        }

        /** Adds one that gives its target. */
        Table<T> action(String name, String parameters, String help, BiConsumer<T, @Nullable Object[]> action) {
            return add(name, parameters, help, (target, arguments) -> {
                action.accept(target, arguments);
                return target instanceof World ? null : target;
            });
        }

        Map<String, Builtin<T>> build() {
            return Collections.unmodifiableMap(rows);
        }
    }

    public void checkCount(int count) {
        if (!signature.allows(count)) {
            throw signature.wrongCount(name, count);
        }
    }
}
