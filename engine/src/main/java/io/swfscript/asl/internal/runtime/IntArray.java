package io.swfscript.asl.internal.runtime;

import io.swfscript.engine.internal.run.Budget;
import java.util.Arrays;

/** An array of ints. */
public final class IntArray extends ScriptArray {
    private int[] values = {};

    IntArray(Budget budget) {
        super(budget, Type.INT);
    }

    public int get(int slot) {
        return values[checked(slot)];
    }

    public void set(int slot, int value) {
        values[checked(slot)] = value;
    }

    @Override
    public Object toHost() {
        return Arrays.copyOf(values, size());
    }

    @Override
    void reserve(int slotCount) {
        values = Arrays.copyOf(values, slotCount);
    }

    @Override
    void clear(int from, int to) {
        Arrays.fill(values, from, to, 0);
    }
}
