package io.swfscript.apscript.internal.value;

import io.swfscript.engine.internal.run.LiveMemory;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An array, which grows when an element past its end is assigned. */
public final class ApArray extends Container {
    private static final int BYTES_PER_ELEMENT = 32;

    private final List<@Nullable Object> elements = new ArrayList<>();
    private int assigned;

    public ApArray(LiveMemory memory) {
        super(memory);
    }

    @Override
    public int length() {
        return elements.size();
    }

    @Override
    public int size() {
        return assigned;
    }

    @Override
    public List<@Nullable Object> indices() {
        return IntStream.range(0, length())
                .filter(i -> elements.get(i) != null)
                .<@Nullable Object>mapToObj(Long::valueOf)
                .toList();
    }

    @Override
    public List<@Nullable Object> values() {
        return Collections.unmodifiableList(elements);
    }

    @Override
    public @Nullable Object get(@Nullable Object index) {
        long position = Values.toIndex(index);
        return position < length() ? elements.get((int) position) : null;
    }

    @Override
    public void put(@Nullable Object index, @Nullable Object value) {
        long position = Values.toIndex(index);
        growTo(Math.min(position, Integer.MAX_VALUE) + 1);
        assigned += (value == null ? 0 : 1) - (elements.set((int) position, value) == null ? 0 : 1);
    }

    public void add(@Nullable Object value) {
        put((long) length(), value);
    }

    /** Adds NULLs up to that length. */
    public void growTo(long length) {
        if (length > length()) {
            memory.allocate(BYTES_PER_ELEMENT * (Math.min(length, Integer.MAX_VALUE) - length()));
            if (length > Integer.MAX_VALUE - 16) {
                throw new ScriptError("an array cannot be that long");
            }
            while (length() < length) {
                elements.add(null);
            }
        }
    }

    /** Puts {@code values} in the place of the elements from {@code from} up to {@code end}, which is not included. */
    void replace(int from, int end, List<@Nullable Object> values) {
        memory.allocate((long) BYTES_PER_ELEMENT * values.size() + (end - from == values.size() ? 0 : length() - from));
        List<@Nullable Object> copy = new ArrayList<>(values);
        List<@Nullable Object> part = elements.subList(from, end);
        assigned += Collections.frequency(part, null) - Collections.frequency(copy, null) + copy.size() - part.size();
        if (copy.size() == part.size()) {
            Collections.copy(part, copy);
        } else {
            part.clear();
            elements.addAll(from, copy);
        }
    }

    @Override
    public long bytes() {
        return 128 + (long) BYTES_PER_ELEMENT * length();
    }
}
