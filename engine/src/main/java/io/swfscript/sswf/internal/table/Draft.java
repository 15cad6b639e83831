package io.swfscript.sswf.internal.table;

/** An object in the making. Its fields' handlers fill it in. */
public interface Draft {
    /** The object's content, which must be immutable. */
    Object finish(Completion object);
}
