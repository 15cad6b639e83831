package io.swfscript.asl.internal.an8;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A name with braces. Between them stand other chunks and runs of values, which stay text until they are read. */
public final class Chunk {
    /** Either a chunk or a run of values and comments. */
    record Item(@Nullable Chunk chunk, @Nullable Span text) {}

    private final String name;
    private final Span position;
    private final List<Item> items = new ArrayList<>(2);

    /** An empty chunk that is in no file. */
    public Chunk(String name) {
        this(name, textOf(name));
    }

    Chunk(String name, Span position) {
        this.name = name;
        this.position = position;
    }

    /** A chunk that holds these values. */
    public static Chunk of(String name, String values) {
        Chunk chunk = new Chunk(name);
        chunk.setValues(values);
        return chunk;
    }

    public String name() {
        return name;
    }

    public Span position() {
        return position;
    }

    public List<Chunk> children() {
        return items.stream().map(Item::chunk).filter(Objects::nonNull).toList();
    }

    public List<Chunk> children(String wanted) {
        return children().stream().filter(child -> child.name.equals(wanted)).toList();
    }

    /** The first child with one of these names. */
    public @Nullable Chunk child(String... spellings) {
        for (Item item : items) {
            if (item.chunk() != null && ArrayUtils.contains(spellings, item.chunk().name)) {
                return item.chunk();
            }
        }
        return null;
    }

    /** As {@link #child}, adding one of the first name if there is none. */
    public Chunk ensure(String... spellings) {
        Chunk found = child(spellings);
        return found != null ? found : add(new Chunk(spellings[0]));
    }

    /** Returns the child. */
    public Chunk add(Chunk child) {
        items.add(new Item(child, null));
        return child;
    }

    /** Puts the child in the place of {@code former}, or last. */
    public void replace(@Nullable Chunk former, Chunk child) {
        int index = former == null ? -1 : items.lastIndexOf(new Item(former, null));
        if (index < 0) {
            add(child);
        } else {
            items.set(index, new Item(child, null));
        }
    }

    public void removeIf(Predicate<Chunk> unwanted) {
        items.removeIf(item -> item.chunk() != null && unwanted.test(item.chunk()));
    }

    /** A copy under another name, which shares nothing that can change. */
    public Chunk copy(String newName) {
        Chunk copy = new Chunk(newName, position);
        items.forEach(item -> copy.items.add(
                item.chunk() == null ? item : new Item(item.chunk().copy(item.chunk().name), null)));
        return copy;
    }

    /** Moves the children with this name ahead of all other chunks. */
    public void moveFirst(String kind) {
        items.subList(!items.isEmpty() && items.get(0).text() != null ? 1 : 0, items.size())
                .sort(Comparator.comparing(
                        item -> item.chunk() == null || !item.chunk().name.equals(kind)));
    }

    /** Removes the runs that hold only comments. */
    public void removeComments() {
        items.removeIf(item -> item.text() != null && !new Values(item.text(), name).hasNext());
    }

    /**
     * Moves each child with a name in {@code order} ahead of those that come later there. The others keep their
     * places.
     */
    public void sort(List<String> order) {
        Predicate<Item> ranked = item -> item.chunk() != null && order.contains(item.chunk().name);
        Iterator<Item> sorted = items.stream()
                .filter(ranked)
                .sorted(Comparator.comparingInt(item -> order.indexOf(requireNonNull(item.chunk()).name)))
                .toList()
                .iterator();
        items.replaceAll(item -> ranked.test(item) ? sorted.next() : item);
    }

    /** Reads the values before the first child. */
    public Values values() {
        Span text = items.isEmpty() ? null : items.get(0).text();
        return new Values(text != null ? text : new Span(position.source(), position.end(), position.end()), name);
    }

    /** Replaces the values before the first child. */
    public void setValues(String text) {
        if (!items.isEmpty() && items.get(0).text() != null) {
            items.remove(0);
        }
        items.add(0, new Item(null, textOf(text)));
    }

    List<Item> items() {
        return items;
    }

    private static Span textOf(String text) {
        return new Span(new ScriptSource("<project>", text), 0, text.length());
    }
}
