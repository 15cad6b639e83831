package io.swfscript.apscript.internal.value;

import io.swfscript.engine.internal.run.LiveMemory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map from values of the basic types. Numbers that are equal are one key. */
public final class ApMap extends Container {
    private static final int BYTES_PER_ENTRY = 128;

    private final Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    private int assigned;

    public ApMap(LiveMemory memory) {
        super(memory);
    }

    @Override
    public int length() {
        return entries.size();
    }

    @Override
    public int size() {
        return assigned;
    }

    @Override
    public List<@Nullable Object> indices() {
        return new ArrayList<>(entries.keySet());
    }

    @Override
    public Collection<@Nullable Object> values() {
        return Collections.unmodifiableCollection(entries.values());
    }

    @Override
    public @Nullable Object get(@Nullable Object index) {
        return entries.get(keyOf(index));
    }

    @Override
    public void put(@Nullable Object index, @Nullable Object value) {
        Object key = keyOf(index);
        if (!entries.containsKey(key)) {
            memory.allocate(BYTES_PER_ENTRY);
        }
        assigned += (value == null ? 0 : 1) - (entries.put(key, value) == null ? 0 : 1);
    }

    @Override
    public long bytes() {
        return (long) BYTES_PER_ENTRY * (1 + length());
    }

    private static @Nullable Object keyOf(@Nullable Object index) {
        if (!Values.isBasic(index) || index instanceof Range) {
            throw Values.mismatch("a key of a basic type", index);
        }
        if (index instanceof Number) {
            Number number = Values.toNumber(index);
            return number instanceof Double real && real == (double) real.longValue()
                    ? (Object) real.longValue()
                    : number;
        }
        return index;
    }
}
