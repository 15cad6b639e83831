package io.swfscript.sswf.internal.eval;

/**
 * Tracks how far outward the code being compiled reads values that can change. An object or a loop that reads none from
 * outside itself is the same in every run, and is evaluated once. A level counts the objects around a place, and within
 * the innermost the loops.
 */
final class Dependence {
    /** More than can nest. */
    private static final int LEVELS_PER_OBJECT = 1 << 12;

    private static final int HOST = -1;
    private static final int NOTHING = Integer.MAX_VALUE;

    private int outermost = NOTHING;

    /** The host's bindings lie outside everything. */
    void onHost() {
        outermost = HOST;
    }

    void on(Slot slot) {
        outermost = Math.min(outermost, slot.layout.depth * LEVELS_PER_OBJECT + slot.loopsAround);
    }

    /** Starts to track one expression or loop. Pass the result to its end. */
    int begin() {
        int enclosing = outermost;
        outermost = NOTHING;
        return enclosing;
    }

    /** Whether the expression reads nothing changeable from an object at {@code depth} or further out. */
    boolean end(int enclosing, int depth) {
        return endAt(enclosing, (depth + 1) * LEVELS_PER_OBJECT);
    }

    /** Whether the innermost open loop of {@code layout} reads nothing changeable that it has not set itself. */
    boolean endLoop(int enclosing, Layout layout) {
        return endAt(enclosing, layout.depth * LEVELS_PER_OBJECT + layout.openLoops);
    }

    private boolean endAt(int enclosing, int level) {
        boolean constant = outermost >= level;
        outermost = Math.min(outermost, enclosing);
        return constant;
    }
}
