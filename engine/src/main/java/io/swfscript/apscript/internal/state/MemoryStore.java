package io.swfscript.apscript.internal.state;

import io.swfscript.engine.internal.run.Budget;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A store that lasts as long as its owner: a compiled script, or an engine. */
public final class MemoryStore implements Store {
    private final ReentrantLock lock = new ReentrantLock();
    private Map<String, @Nullable Object> stored = Map.of();

    @Override
    public Lease open(Budget budget) {
        Store.lock(lock, budget);
        Map<String, @Nullable Object> values = new HashMap<>(stored);
        return new Lease() {
            @Override
            public Map<String, @Nullable Object> values() {
                return values;
            }

            @Override
            public void commit() {
                stored = values;
            }

            @Override
            public void close() {
                lock.unlock();
            }
        };
    }
}
