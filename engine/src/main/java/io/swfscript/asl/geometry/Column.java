package io.swfscript.asl.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** A growing array of ints or floats. A snapshot shares the array until a value in it changes. */
final class Column {
    private int[] values = new int[12];
    private int size;
    private boolean shared;

    /** Whether the room past the end belongs to another column. */
    private boolean borrowed;

    int size() {
        return size;
    }

    int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    float getFloat(int index) {
        return Float.intBitsToFloat(get(index));
    }

    void add(int value) {
        if (size == values.length || borrowed) {
            borrowed = false;
            values = Arrays.copyOf(values, size + size / 2 + 1);
            shared = false;
        }
        values[size++] = value;
    }

    void addFloat(float value) {
        add(Float.floatToRawIntBits(value));
    }

    void set(int index, int value) {
        if (shared) {
            values = values.clone();
            shared = false;
        }
        values[Objects.checkIndex(index, size)] = value;
    }

    void setFloat(int index, float value) {
        set(index, Float.floatToRawIntBits(value));
    }

    Column snapshot() {
        Column copy = new Column();
        copy.values = values;
        copy.size = size;
        copy.shared = true;
        copy.borrowed = true;
        shared = true;
        return copy;
    }

    /** A copy that lacks some rows of {@code width} values. */
    Column without(BitSet rows, int width) {
        Column kept = new Column();
        for (int i = 0; i < size; i++) {
            if (!rows.get(i / width)) {
                kept.add(values[i]);
            }
        }
        return kept;
    }

    /** What each of {@code count} indices becomes when some are removed; -1 for those. */
    static int[] renumbering(BitSet removed, int count) {
        int[] numbers = new int[count];
        int next = 0;
        for (int i = 0; i < count; i++) {
            numbers[i] = removed.get(i) ? -1 : next++;
        }
        return numbers;
    }
}
