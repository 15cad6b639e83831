package io.swfscript.bindings.internal;

/** Where host access reports its cost. Each method throws once the run is past a limit. */
public interface Meter {
    void step(long count);

    /** Counts memory that stays in use until the run ends. */
    void retain(long bytes);

    /** Host code has run for a time that no count of steps can tell. */
    void checkClock();

    /** Whether {@code e} is this meter's way of stopping the run, rather than a fault of host code. */
    boolean threw(RuntimeException e);
}
