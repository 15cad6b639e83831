package io.swfscript.apscript.internal.value;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.LiveMemory;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What works through whole values, and so must count its steps, depth and memory. */
public final class Heap {
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("dd.MM. HH:mm", Locale.ROOT);

    /** The memory of shorter strings is not worth telling apart. */
    private static final int SHARED_LENGTH = 64;

    private final Budget budget;
    private final LiveMemory memory;
    private final Supplier<ZoneId> zone;

    /** {@code roots} are the values that the script's variables hold. */
    public Heap(Budget budget, Supplier<Stream<@Nullable Object>> roots, Supplier<ZoneId> zone) {
        this.budget = budget;
        this.zone = zone;
        memory = new LiveMemory(budget, () -> measure(roots.get()));
    }

    public Budget budget() {
        return budget;
    }

    public ApArray newArray() {
        return new ApArray(memory);
    }

    public ApMap newMap() {
        return new ApMap(memory);
    }

    /** Counts a string that is about to be made. */
    public void allocateText(long length) {
        memory.allocate(Budget.bytesOfText(length));
    }

    public ZonedDateTime local(Time time) {
        return time.toInstant().atZone(zone.get());
    }

    /** An array shows as {@code {1, 2}}, and a map as {@code {a: 1}}. */
    public String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Container container) {
            StringBuilder text = new StringBuilder();
            append(container, text);
            allocateText(text.length());
            return text.toString();
        }
        return value instanceof Time time ? DAY_AND_TIME.format(local(time)) : Values.plainText(value);
    }

    private void append(@Nullable Object value, StringBuilder text) {
        budget.step(1);
        budget.need(2 * Budget.bytesOfText(text.length()));
        if (!(value instanceof Container container)) {
            text.append(text(value));
            return;
        }
        budget.enter();
        Iterator<@Nullable Object> keys =
                container instanceof ApMap ? container.indices().iterator() : null;
        String separator = "";
        text.append('{');
        for (Object element : container.values()) {
            text.append(separator).append(keys == null ? "" : text(keys.next()) + ": ");
            append(element, text);
            separator = ", ";
        }
        text.append('}');
        budget.leave();
    }

    /** How deep containers nest in it: 0 for a single value. */
    public long dimensions(@Nullable Object value) {
        budget.step(1);
        if (!(value instanceof Container container)) {
            return 0;
        }
        budget.enter();
        long inner = 0;
        for (Object element : container.values()) {
            inner = Math.max(inner, dimensions(element));
        }
        budget.leave();
        return 1 + inner;
    }

    /** A copy in lists and maps that shares nothing with the script. {@code leaf} converts each single value. */
    public @Nullable Object detach(@Nullable Object value, UnaryOperator<@Nullable Object> leaf) {
        budget.step(1);
        if (!(value instanceof Container container)) {
            return leaf.apply(value);
        }
        budget.enter();
        budget.allocate(container.bytes() / 2);
        List<@Nullable Object> elements = new ArrayList<>(container.length());
        for (Object element : container.values()) {
            elements.add(detach(element, leaf));
        }
        budget.leave();
        if (container instanceof ApArray) {
            return elements;
        }
        Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
        Iterator<@Nullable Object> values = elements.iterator();
        container.indices().forEach(key -> entries.put(leaf.apply(key), values.next()));
        return entries;
    }

    /** As the host gets it: an Integer where one will do, and an Instant for a time. */
    public @Nullable Object toHost(@Nullable Object value) {
        return detach(value, Heap::viewForHost);
    }

    /**
     * As {@link #toHost} for a value that no longer changes. It copies nothing, so a value of any size or depth costs
     * the same.
     */
    public static @Nullable Object viewForHost(@Nullable Object value) {
        if (value instanceof ApArray array) {
            return new AbstractList<@Nullable Object>() {
                @Override
                public @Nullable Object get(int index) {
                    return viewForHost(array.values().get(index));
                }

                @Override
                public int size() {
                    return array.length();
                }
            };
        }
        if (value instanceof ApMap map) {
            return new AbstractMap<@Nullable Object, @Nullable Object>() {
                @Override
                public Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
                    Map<@Nullable Object, @Nullable Object> level = new LinkedHashMap<>();
                    map.indices().forEach(key -> level.put(viewForHost(key), viewForHost(map.get(key))));
                    return Collections.unmodifiableMap(level).entrySet();
                }

                @Override
                public @Nullable Object get(@Nullable Object key) {
                    Object own = Values.fromHost(key);
                    return Values.isBasic(own) ? viewForHost(map.get(own)) : null;
                }
            };
        }
        return value instanceof Long whole && whole == whole.intValue()
                ? (Object) whole.intValue()
                : value instanceof Time time ? time.toInstant() : value;
    }

    /** The script's own copy of what {@link #detach} or the host made. */
    public @Nullable Object adopt(@Nullable Object value) {
        budget.step(1);
        if (!(value instanceof List) && !(value instanceof Map)) {
            return Values.fromHost(value);
        }
        budget.enter();
        Container container = value instanceof List ? newArray() : newMap();
        if (value instanceof List<?> list) {
            list.forEach(element -> ((ApArray) container).add(adopt(element)));
        } else {
            ((Map<?, ?>) value).forEach((key, element) -> container.put(Values.fromHost(key), adopt(element)));
        }
        budget.leave();
        return container;
    }

    private long measure(Stream<@Nullable Object> roots) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = roots.filter(Objects::nonNull).collect(Collectors.toCollection(ArrayDeque::new));
        long bytes = 0;
        while (!waiting.isEmpty()) {
            Object value = waiting.pop();
            if (value instanceof String text && (text.length() < SHARED_LENGTH || seen.add(text))) {
                bytes += Budget.bytesOfText(text.length());
            } else if (value instanceof Container container && seen.add(container)) {
                budget.step(container.length());
                bytes += container.bytes();
                Stream.concat(
                                container.values().stream(),
                                container instanceof ApMap ? container.indices().stream() : Stream.empty())
                        .filter(part -> part instanceof String || part instanceof Container)
                        .forEach(waiting::push);
            }
        }
        return bytes;
    }
}
