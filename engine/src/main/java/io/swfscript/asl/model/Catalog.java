package io.swfscript.asl.model;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Slot;
import io.swfscript.asl.internal.an8.Strings;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts of one kind, in the order of the file. As a list it is read-only. */
public final class Catalog<T extends Named> extends AbstractList<T> implements RandomAccess {
    private final List<T> parts = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final Chunk parent;
    private final String kind;
    private final Function<Chunk, T> reader;

    Catalog(Chunk parent, String kind, Function<Chunk, T> reader) {
        this.parent = parent;
        this.kind = kind;
        this.reader = reader;
        parent.children(kind).forEach(this::read);
    }

    @Override
    public T get(int index) {
        return parts.get(index);
    }

    @Override
    public int size() {
        return parts.size();
    }

    /** The part with exactly this name, or null. */
    public @Nullable T find(String name) {
        Integer index = indices.get(name);
        return index == null ? null : parts.get(index);
    }

    /** Adds a part with default settings. Throws {@link IllegalArgumentException} if the name is taken. */
    public T create(String name) {
        return adopt(Chunk.of(kind, Strings.encode(name)));
    }

    T adopt(Chunk chunk) {
        String name = chunk.values().string();
        if (indices.containsKey(name)) {
            throw new IllegalArgumentException("there is already a " + kind + " \"" + name + "\"");
        }
        return read(parent.add(chunk));
    }

    /** The part that {@code mention} names. The mention follows when that is renamed. */
    @Nullable
    T resolve(Slot<String> mention) {
        T part = find(mention.get());
        if (part != null) {
            part.mentions().add(mention);
        }
        return part;
    }

    boolean moveName(Named part, String name) {
        if (indices.containsKey(name)) {
            return find(name) == part;
        }
        // A file may give two parts one name, which then leads to the first.
        indices.put(
                name, find(part.name()) == part ? requireNonNull(indices.remove(part.name())) : parts.indexOf(part));
        return true;
    }

    private T read(Chunk chunk) {
        T part = reader.apply(chunk);
        part.enter(this);
        indices.putIfAbsent(part.name(), parts.size());
        parts.add(part);
        return part;
    }
}
