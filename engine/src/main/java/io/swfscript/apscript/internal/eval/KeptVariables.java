package io.swfscript.apscript.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.apscript.internal.analysis.Resolution;
import io.swfscript.apscript.internal.analysis.Variable;
import io.swfscript.apscript.internal.state.Store;
import io.swfscript.apscript.internal.syntax.Stmt;
import io.swfscript.apscript.internal.value.Heap;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The static or the persistent variables of a program. They are copied in before a run, and out if it succeeds. */
final class KeptVariables {
    private record Kept(Variable variable, Expressions.Code firstValue, Span span) {}

    private final List<Kept> all;

    KeptVariables(Resolution resolution, Statements statements) {
        all = resolution.kept().stream()
                .map(each -> new Kept(
                        requireNonNull(resolution.meaningOf(each.name())),
                        statements.firstValue(each),
                        each.name().span()))
                .toList();
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** Runs {@code work} while no other run has the stores. */
    <T> T around(Execution execution, Store statics, Supplier<Store> persistents, Supplier<T> work) {
        try (Store.Lease ofScript = has(Stmt.Storage.STATIC) ? statics.open(execution.budget) : null;
                Store.Lease lasting =
                        has(Stmt.Storage.PERSISTENT) ? persistents.get().open(execution.budget) : null) {
            Function<Kept, Map<String, @Nullable Object>> home =
                    kept -> requireNonNull(kept.variable().storage == Stmt.Storage.STATIC ? ofScript : lasting)
                            .values();
            for (Kept kept : all) {
                Map<String, @Nullable Object> values = home.apply(kept);
                String key = kept.variable().key;
                execution.shared[kept.variable().slot] = values.containsKey(key)
                        ? execution.heap().adopt(values.get(key))
                        : kept.firstValue().eval(execution);
            }
            T result = work.get();
            all.forEach(kept -> home.apply(kept).put(kept.variable().key, detached(kept, execution)));
            // The file can fail, so it goes first.
            Stream.of(lasting, ofScript).filter(Objects::nonNull).forEach(Store.Lease::commit);
            return result;
        }
    }

    private boolean has(Stmt.Storage storage) {
        return all.stream().anyMatch(kept -> kept.variable().storage == storage);
    }

    private static @Nullable Object detached(Kept kept, Execution execution) {
        return Expressions.at(kept.span(), each -> detach(execution.heap(), execution.shared[kept.variable().slot]))
                .eval(execution);
    }

    private static @Nullable Object detach(Heap heap, @Nullable Object value) {
        return heap.detach(value, leaf -> {
            if (leaf instanceof List || leaf instanceof Map) {
                return detach(heap, heap.adopt(leaf));
            }
            if (!Values.isBasic(leaf)) {
                throw Values.mismatch("a value that can be kept after the run", leaf);
            }
            // Each mention of a string is written out.
            heap.budget().allocate(leaf instanceof String text ? 2L * text.length() : 0);
            return leaf;
        });
    }
}
