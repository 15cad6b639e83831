package io.swfscript.engine.internal.peg;

import java.util.Arrays;
import org.parboiled.MatcherContext;
import org.parboiled.support.DefaultValueStack;

/**
 * The values that rules have captured and no node has taken yet. Parboiled's matchers only take and restore
 * snapshots of it, which are its sizes.
 */
final class Captured extends DefaultValueStack<Object> {
    private Object[] values = new Object[32];
    private int size;

    /** Nested rules start at the same size, and can share one box. */
    private Integer snapshot = 0;

    static Captured of(MatcherContext<Object> context) {
        return (Captured) context.getValueStack();
    }

    @Override
    public void push(Object value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    @Override
    public Object pop() {
        return values[--size];
    }

    @Override
    public int size() {
        return size;
    }

    /** Takes off the values above the first {@code kept}. */
    Object[] takeAbove(int kept) {
        Object[] taken = Arrays.copyOfRange(values, kept, size);
        size = kept;
        return taken;
    }

    void dropAbove(int kept) {
        size = kept;
    }

    @Override
    public Object takeSnapshot() {
        if (snapshot != size) {
            snapshot = size;
        }
        return snapshot;
    }

    @Override
    public void restoreSnapshot(Object taken) {
        size = (Integer) taken;
    }
}
