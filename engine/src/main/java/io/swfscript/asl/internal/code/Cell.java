package io.swfscript.asl.internal.code;

/** A place for one int, float or reference. Cells are told apart by identity. */
public final class Cell {
    private final Class<?> type;
    private boolean shared;

    public Cell(Class<?> type) {
        this.type = type;
    }

    public Class<?> type() {
        return type;
    }

    /** Makes it one for all routines, rather than one for each call of the routine that uses it. */
    public void share() {
        shared = true;
    }

    public boolean isShared() {
        return shared;
    }
}
