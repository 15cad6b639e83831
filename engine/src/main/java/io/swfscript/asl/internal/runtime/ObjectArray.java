package io.swfscript.asl.internal.runtime;

import io.swfscript.engine.internal.run.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An array of strings, matrices or handles. */
public final class ObjectArray extends ScriptArray {
    /** A blank element is null here. */
    private @Nullable Object[] values = {};

    ObjectArray(Budget budget, Type type) {
        super(budget, type);
    }

    public @Nullable Object get(int slot) {
        Object value = values[checked(slot)];
        return value == null ? type.blank() : value;
    }

    public void set(int slot, @Nullable Object value) {
        values[slot] = Operations.hold(budget, value, values[checked(slot)]);
    }

    @Override
    public Object toHost() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    @Override
    void reserve(int slotCount) {
        values = Arrays.copyOf(values, slotCount);
    }

    @Override
    void clear(int from, int to) {
        for (int slot = from; slot < to; slot++) {
            values[slot] = Operations.hold(budget, null, values[slot]);
        }
    }
}
