package io.swfscript.sswf.internal.eval;

/**
 * Tracks how far outward the code being compiled reads values that can change. An object that reads none from outside
 * itself is the same in every run, and is built once.
 */
final class Dependence {
    /** The depth of the host's bindings, outside everything. */
    static final int HOST = -1;

    private static final int NOTHING = Integer.MAX_VALUE;

    private int outermost = NOTHING;

    void on(int depth) {
        outermost = Math.min(outermost, depth);
    }

    /** Starts to track one expression. Pass the result to {@link #end}. */
    int begin() {
        int enclosing = outermost;
        outermost = NOTHING;
        return enclosing;
    }

    /** Whether the expression reads nothing changeable from an object at {@code depth} or further out. */
    boolean end(int enclosing, int depth) {
        boolean constant = outermost > depth;
        on(enclosing);
        return constant;
    }
}
