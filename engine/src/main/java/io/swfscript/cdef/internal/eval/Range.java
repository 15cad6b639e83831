package io.swfscript.cdef.internal.eval;

/** Whole numbers from one to another, both included. */
record Range(int from, int to, int step) {
    /** As {@code ->(1, 0)} is. */
    boolean isEmpty() {
        return step > 0 && from > to;
    }

    boolean includes(long value) {
        return step > 0 ? value <= to : value >= to;
    }

    /** How far along the last step up to {@code value} is, from 0 to 1. */
    double shareAt(int value) {
        return from == to ? 0 : (double) ((value - from) / step * step) / (to - from);
    }
}
