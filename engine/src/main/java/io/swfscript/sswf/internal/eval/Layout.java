package io.swfscript.sswf.internal.eval;

import io.swfscript.sswf.internal.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** The slots of one object's {@link Frame}, with a log of where the script reads and writes them. */
final class Layout {
    /** In the log of reads, a computed name, which could be any. */
    static final int ANY_SLOT = -1;

    /** How many objects enclose this one. */
    final int depth;

    // In the order of the script, so each statement owns one stretch.
    final List<Integer> reads = new ArrayList<>();
    final List<Integer> writes = new ArrayList<>();

    boolean hasLabels;

    /** How many named objects have been compiled so far. */
    int definitions;

    /** How many of the object's own loops the compiler is in. */
    int openLoops;

    private int size;

    Layout(int depth) {
        this.depth = depth;
    }

    Slot add(Expr.Name name, Slot.Kind kind) {
        return new Slot(this, size++, name, kind);
    }

    int size() {
        return size;
    }
}
