package io.swfscript.sswf.internal.value;

import io.swfscript.bindings.internal.HostAccess;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Treats the script's lists and the host's lists, arrays and other iterables alike. */
public final class Items {
    private Items() {}

    public static boolean isList(Object value) {
        if (value instanceof SswfObject object) {
            return object.keyword() == Keyword.LIST;
        }
        return !(value instanceof Number) && !(value instanceof String) && HostValues.isSequence(value);
    }

    /**
     * The items of a {@linkplain #isList list}. A host's are fetched as they are asked for; {@code path} names it in
     * errors.
     */
    public static List<Object> of(Object list, Span path, SswfRun run) {
        ListContent own = ListContent.of(list);
        if (own != null) {
            return own.items();
        }
        HostAccess host = run.core().host();
        try {
            int size = host.length(list);
            return new AbstractList<>() {
                @Override
                public Object get(int index) {
                    try {
                        return nonNull(host.element(list, index), () -> path.quote() + "[" + index + "]");
                    } catch (RuntimeException e) {
                        throw ScriptError.locate(e, path);
                    }
                }

                @Override
                public int size() {
                    return size;
                }
            };
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, path);
        }
    }

    /** A host's value, which the script reached by {@code path}. SSWF has no null. */
    public static Object nonNull(@Nullable Object value, Supplier<String> path) {
        if (value == null) {
            throw new ScriptError(ScriptError.Kind.UNKNOWN_NAME, "'" + path.get() + "' is null", null)
                    .hint("defined(\"a.b\") tells whether a value is there");
        }
        return value;
    }

    /** A script's value as Java code expects it: lists as Lists, quantities as Doubles. */
    public static Object toHost(Object value, Budget budget) {
        return toHost(value, budget, UnaryOperator.identity());
    }

    /** As {@link #toHost(Object, Budget)}, with each other value passed through {@code conversion}. */
    public static Object toHost(Object value, Budget budget, UnaryOperator<Object> conversion) {
        ListContent list = ListContent.of(value);
        if (list == null) {
            return value instanceof Quantity quantity ? (Object) quantity.doubleValue() : conversion.apply(value);
        }
        budget.enter();
        try {
            budget.step(list.items().size());
            budget.allocate(64 + 32L * list.items().size());
            return list.items().stream()
                    .map(item -> toHost(item, budget, conversion))
                    .toList();
        } finally {
            budget.leave();
        }
    }
}
