package io.swfscript.asl.internal.runtime;

import io.swfscript.engine.internal.run.Budget;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** An array of floats or of vectors. */
public final class FloatArray extends ScriptArray {
    private float[] values = {};

    FloatArray(Budget budget, Type type) {
        super(budget, type);
    }

    public float get(int slot) {
        return values[checked(slot)];
    }

    public void set(int slot, float value) {
        values[checked(slot)] = value;
    }

    @Override
    public Object toHost() {
        float[] copy = Arrays.copyOf(values, size() * type.width());
        return type == Type.FLOAT ? copy : new Vectors(type, copy);
    }

    @Override
    void reserve(int slotCount) {
        values = Arrays.copyOf(values, slotCount);
    }

    @Override
    void clear(int from, int to) {
        Arrays.fill(values, from, to, 0);
    }

    /** Boxes an element only when it is asked for. */
    private static final class Vectors extends AbstractList<Object> implements RandomAccess {
        private final Type type;
        private final float[] floats;

        Vectors(Type type, float[] floats) {
            this.type = type;
            this.floats = floats;
        }

        @Override
        public Object get(int index) {
            return Operations.vector(type, floats, Objects.checkIndex(index, size()) * type.width());
        }

        @Override
        public int size() {
            return floats.length / type.width();
        }
    }
}
