package io.swfscript.engine.internal.run;

import java.util.function.LongSupplier;

/**
 * Counts the memory of values that may become garbage. Only when the budget would run out does it measure what is
 * still in use.
 */
public final class LiveMemory {
    private final Budget budget;
    private long counted;

    /** {@code measure} estimates the bytes that the script can still reach. */
    public LiveMemory(Budget budget, LongSupplier measure) {
        this.budget = budget;
        budget.onShortage(() -> {
            long live = measure.getAsLong();
            budget.forget(counted - live);
            counted = live;
        });
    }

    /** Call it before allocating. It counts the work of filling that memory too. */
    public void allocate(long bytes) {
        budget.retain(bytes);
        budget.scan(bytes / 2);
        counted += bytes;
    }
}
