package io.swfscript.apscript.internal.value;

import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Square brackets on strings, arrays and maps, with an index or a range, on either side of an assignment. */
public final class Addressing {
    private Addressing() {}

    /** A range past the end is clamped. */
    public static @Nullable Object read(Heap heap, @Nullable Object target, @Nullable Object index) {
        if (!(target instanceof Container container)) {
            String text = textOf(heap, target);
            Range range = rangeOf(index);
            heap.allocateText((long) end(range, text.length()) - start(range, text.length()));
            return text.substring(start(range, text.length()), end(range, text.length()));
        }
        if (!(index instanceof Range range)) {
            return container.get(index);
        }
        ApArray part = heap.newArray();
        if (container instanceof ApArray array) {
            part.replace(0, 0, array.values().subList(start(range, array.length()), end(range, array.length())));
        } else {
            forEach(range, key -> part.add(container.get(key)));
        }
        return part;
    }

    /** Returns what holds the value afterwards: the same container, a new string, or for NULL a new container. */
    public static Object write(Heap heap, @Nullable Object target, @Nullable Object index, @Nullable Object value) {
        if (target == null) {
            return write(
                    heap,
                    (index instanceof Long || index instanceof Range) ? heap.newArray() : heap.newMap(),
                    index,
                    value);
        }
        if (!(target instanceof Container container)) {
            String text = textOf(heap, target);
            String part = heap.text(value);
            Range range = rangeOf(index);
            heap.allocateText((long) text.length() + part.length());
            return text.substring(0, start(range, text.length())) + part + text.substring(end(range, text.length()));
        }
        if (!(index instanceof Range range)) {
            container.put(index, value);
        } else if (value instanceof ApArray values) {
            spread(heap, container, range, new ArrayList<>(values.values()));
        } else {
            forEach(range, key -> {
                heap.budget().step(1);
                container.put(key, value);
            });
        }
        return container;
    }

    /** In an array the values take the place of the range, however many they are. */
    private static void spread(Heap heap, Container container, Range range, List<@Nullable Object> values) {
        heap.budget().step(values.size());
        if (container instanceof ApArray array) {
            array.growTo(Values.toIndex(range.from()));
            array.replace(start(range, array.length()), end(range, array.length()), values);
        } else if (range.to() - range.from() + 1 != values.size()) {
            throw new ScriptError("the keys " + range + " cannot take " + values.size() + " values");
        } else {
            forEach(range, key -> container.put(key, values.get((int) (key - range.from()))));
        }
    }

    public static void forEach(Range range, LongConsumer action) {
        LongStream.rangeClosed(range.from(), range.to()).forEach(action);
    }

    private static String textOf(Heap heap, @Nullable Object target) {
        if (!(target instanceof String) && !(target instanceof Number)) {
            throw Values.mismatch("a string, an array or a map", target);
        }
        return heap.text(target);
    }

    private static Range rangeOf(@Nullable Object index) {
        return index instanceof Range range ? range : new Range(Values.toIndex(index), Values.toIndex(index));
    }

    private static int start(Range range, int length) {
        return (int) Math.min(Values.toIndex(range.from()), length);
    }

    private static int end(Range range, int length) {
        return (int) Math.max(start(range, length), Math.min(range.to(), length - 1L) + 1);
    }
}
