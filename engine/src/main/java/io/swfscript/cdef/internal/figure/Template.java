package io.swfscript.cdef.internal.figure;

/** A glyph or a path: what can be turned and moved. */
public abstract sealed class Template permits Glyph, Route {
    private Motion motion = Motion.NONE;

    Template() {}

    public final Motion motion() {
        return motion;
    }

    public final void move(Motion further) {
        motion = motion.then(further);
    }

    /** Adds a primitive while it is being defined. */
    public abstract void add(Outline outline, Ink ink);

    /** An estimate of the memory that it holds. */
    public abstract long bytes();
}
