package io.swfscript.engine.internal.run;

import io.swfscript.bindings.internal.Meter;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work of one compilation or run, and stops it at its {@link Limits}. Memory is an estimate in two parts:
 * what is retained until the end, and scratch that a loop gives back after each round.
 */
public final class Budget implements Meter {
    private static final int STEPS_BETWEEN_CHECKS = 2048;
    /**
     * Reading the clock takes longer than a small script does. So it starts after these, or with the first call to
     * the host.
     */
    private static final int STEPS_BEFORE_TIMING = 64;

    private static final int CHARACTERS_PER_STEP = 64;

    private final Limits limits;

    private final long maxBytes;
    private boolean timing;
    private long startNanos;
    private long steps;
    private long nextCheck;
    private long retained;
    private long scratch;
    private int depth;
    private long deepest;
    private @Nullable Runnable reclaim;

    public Budget(Limits limits) {
        this.limits = limits;
        this.maxBytes = limits.bytes();
        this.deepest = limits.depth();
        this.nextCheck = Math.min(limits.steps(), STEPS_BEFORE_TIMING);
    }

    /** The error for a run whose thread was interrupted. The thread keeps that status. */
    public static ScriptError interrupted() {
        return new ScriptError(ScriptError.Kind.LIMIT, "the script was interrupted", new InterruptedException());
    }

    /** The estimate for a string of so many characters. */
    public static long bytesOfText(long length) {
        return 48 + 2 * length;
    }

    @Override
    public void step(long count) {
        steps += count;
        if (steps > nextCheck) {
            checkSteps();
        }
    }

    private void checkSteps() {
        if (steps > limits.steps()) {
            throw Limits.exceeded("the script ran past", limits.steps(), "steps", Attributes.MAX_STEPS);
        }
        checkClock();
        nextCheck = Math.min(limits.steps(), steps + STEPS_BETWEEN_CHECKS);
    }

    /** Call it before anything whose time no steps stand for. */
    public void startClock() {
        if (!timing) {
            timing = true;
            startNanos = System.nanoTime();
        }
    }

    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    @Override
    public void checkClock() {
        checkInterrupt();
        if (millisLeft() < 0) {
            throw tooSlow();
        }
    }

    /** Counts memory that stays in use. A negative amount gives some back. */
    @Override
    public void retain(long bytes) {
        retained += bytes;
        checkMemory();
    }

    /** Counts memory that is needed for a while. Call it before allocating. */
    public void allocate(long bytes) {
        scratch += bytes;
        checkMemory();
    }

    /** Sets what gives back the memory of garbage before the limit stops the run. */
    void onShortage(Runnable action) {
        reclaim = action;
    }

    /** Gives back memory without a check. */
    void forget(long bytes) {
        retained -= bytes;
    }

    /** The milliseconds that the run may still take. */
    public long millisLeft() {
        startClock();
        return limits.millis() - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    }

    public ScriptError tooSlow() {
        return Limits.exceeded("the script ran longer than", limits.millis(), "ms", Attributes.MAX_MILLIS);
    }

    /** Checks that there is room for memory that is given back, or counted otherwise, at once. */
    public void need(long bytes) {
        allocate(bytes);
        scratch -= bytes;
    }

    /** Counts the work and the scratch memory of making a string. */
    public void allocateText(long length) {
        allocate(bytesOfText(length));
        scan(length);
    }

    /** Counts the work of reading so many characters. */
    public void scan(long length) {
        step(length / CHARACTERS_PER_STEP);
    }

    /** A point to {@link #release} to. */
    public long mark() {
        return scratch;
    }

    /** Gives back the scratch memory that was allocated since {@code mark}. */
    public void release(long mark) {
        scratch = mark;
    }

    /** Goes one level deeper. Pair it with {@link #leave}. */
    public void enter() {
        if (depth >= deepest) {
            throw limits.tooDeep();
        }
        depth++;
    }

    public int levelsLeft() {
        return (int) (deepest - depth);
    }

    public void leave() {
        depth--;
    }

    /** Runs {@code work} with a count of levels of its own, as for a file that is parsed in the middle of a run. */
    public <T> T nestingAfresh(long levels, Supplier<T> work) {
        int depthBefore = depth;
        long deepestBefore = deepest;
        depth = 0;
        deepest = levels;
        try {
            return work.get();
        } finally {
            depth = depthBefore;
            deepest = deepestBefore;
        }
    }

    public long steps() {
        return steps;
    }

    public long retained() {
        return retained;
    }

    public Limits limits() {
        return limits;
    }

    @Override
    public boolean threw(RuntimeException e) {
        return e instanceof ScriptError;
    }

    private void checkMemory() {
        if (retained + scratch > maxBytes) {
            reclaimOrStop();
        }
    }

    private void reclaimOrStop() {
        if (reclaim != null) {
            reclaim.run();
        }
        if (retained + scratch > maxBytes) {
            throw Limits.exceeded("the script needs more memory than", maxBytes, "bytes", Attributes.MAX_BYTES);
        }
    }
}
