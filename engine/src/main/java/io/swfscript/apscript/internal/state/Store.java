package io.swfscript.apscript.internal.state;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Values that outlive a run, as lists, maps and basic values. One run at a time has them, so no update is lost. */
public interface Store {
    /** A run's hold on a store. Closing it without a commit changes nothing. */
    interface Lease extends AutoCloseable {
        /** To be changed in place. */
        Map<String, @Nullable Object> values();

        void commit();

        @Override
        void close();
    }

    /** Waits for other runs, within the time limit. */
    Lease open(Budget budget);

    /** Takes a lock, within the time limit. */
    static void lock(ReentrantLock lock, Budget budget) {
        if (lock.isHeldByCurrentThread()) {
            throw new ScriptError(
                    "a script with static or persistent variables cannot be run from within another that has them open");
        }
        try {
            if (!lock.tryLock(budget.millisLeft(), TimeUnit.MILLISECONDS)) {
                throw budget.tooSlow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Budget.interrupted();
        }
    }
}
