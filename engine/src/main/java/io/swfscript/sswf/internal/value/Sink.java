package io.swfscript.sswf.internal.value;

/** Takes the entries of an object as they are evaluated. */
public interface Sink {
    /** The sink may keep {@code values}. */
    void accept(Site site, Object[] values);

    /** Told of an assignment, which is no entry but may be the last thing that a script evaluates. */
    default void assigned(Object value) {}
}
