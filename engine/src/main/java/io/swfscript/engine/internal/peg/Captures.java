package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.run.Limits;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that the parts of a rule captured, to be taken in order. */
public final class Captures {
    private final Object[] values;
    private final Span span;
    private final ParseInput input;
    private int taken;

    Captures(Object[] values, Span span, ParseInput input) {
        this.values = values;
        this.span = span;
        this.input = input;
    }

    /** All that the rule matched. */
    public Span span() {
        return span;
    }

    public ParseInput input() {
        return input;
    }

    public boolean hasNext(Class<?> type) {
        return taken < values.length && type.isInstance(values[taken]);
    }

    /** The next value if it is a {@code type}, without taking it. */
    public <T> @Nullable T peek(Class<T> type) {
        return hasNext(type) ? type.cast(values[taken]) : null;
    }

    /** Refuses what is flat in the text but {@code depth} levels deep in the tree. */
    public void checkDepth(int depth) {
        Limits limits = input.budget().limits();
        if (depth > limits.depth()) {
            throw limits.tooDeep().at(span);
        }
    }

    public <T> T next(Class<T> type) {
        return type.cast(values[taken++]);
    }

    /** The next value if it is a {@code type}, else null. */
    public <T> @Nullable T optional(Class<T> type) {
        return hasNext(type) ? next(type) : null;
    }

    /** As many of the next values as are a {@code type}. */
    public <T> List<T> all(Class<T> type) {
        List<T> all = new ArrayList<>(values.length - taken);
        while (hasNext(type)) {
            all.add(next(type));
        }
        return List.copyOf(all);
    }
}
