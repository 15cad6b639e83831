package io.swfscript.engine.internal.run;

import io.swfscript.swf.type.Allowance;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was made of the content of files, for all runs. A run is charged the same memory whether or not it finds
 * it here.
 */
public final class ContentCache {
    private static final long MOST_BYTES = 64 << 20;
    private static final int MOST_ENTRIES = 512;

    private record Key(Class<?> type, List<?> parts) {}

    private record Made(Object value, long charged, long size) {}

    private final Map<Key, Made> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;

    /** {@code size} is that of the files in {@code parts}, which stay in memory as the key. */
    public <T> T get(List<?> parts, long size, Class<T> type, Budget budget, Function<Allowance, T> conversion) {
        Key key = new Key(type, parts);
        Made made = find(key);
        if (made != null) {
            budget.allocate(made.charged());
            return type.cast(made.value());
        }
        long before = budget.mark();
        T value = conversion.apply(budget::allocate);
        long charged = budget.mark() - before;
        // What a conversion keeps is about a third of what it needs while it works.
        store(key, new Made(value, charged, size + charged / 3));
        return value;
    }

    private synchronized @Nullable Made find(Key key) {
        return byLastUse.get(key);
    }

    private synchronized void store(Key key, Made made) {
        if (made.size() <= MOST_BYTES && byLastUse.putIfAbsent(key, made) == null) {
            bytes += made.size();
        }
        for (Iterator<Made> oldestFirst = byLastUse.values().iterator();
                bytes > MOST_BYTES || byLastUse.size() > MOST_ENTRIES; ) {
            bytes -= oldestFirst.next().size();
            oldestFirst.remove();
        }
    }
}
