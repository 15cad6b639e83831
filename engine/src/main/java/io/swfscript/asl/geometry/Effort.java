package io.swfscript.asl.geometry;

/** Told of work before it is done, so that a limit can stop it by throwing. */
public interface Effort {
    Effort UNLIMITED = (steps, bytes) -> {};

    /** Announces so many steps, and memory that is needed during them. */
    void spend(long steps, long bytes);
}
