package io.swfscript.asl.internal.an8;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Where a chunk is or would be. The chunks on the way are made when something is first written there. */
public final class Place {
    private final Supplier<@Nullable Chunk> finder;
    private final Supplier<Chunk> maker;

    /** Of a chunk that is found, or else made, in some way of its own. */
    public Place(Supplier<@Nullable Chunk> finder, Supplier<Chunk> maker) {
        this.finder = finder;
        this.maker = maker;
    }

    public static Place of(Chunk chunk) {
        return new Place(() -> chunk, () -> chunk);
    }

    /** The place of a child, which may be spelled in several ways. */
    public Place in(String... spellings) {
        return new Place(() -> child(spellings), () -> make().ensure(spellings));
    }

    /** The place of the child {@code name} that {@code test} accepts. {@code fresh} makes one that it will. */
    public Place in(String name, Predicate<Chunk> test, Supplier<Chunk> fresh) {
        Supplier<@Nullable Chunk> search =
                () -> children(name).stream().filter(test).findFirst().orElse(null);
        return new Place(search, () -> Objects.requireNonNullElseGet(search.get(), () -> make().add(fresh.get())));
    }

    public @Nullable Chunk find() {
        return finder.get();
    }

    public Chunk make() {
        return maker.get();
    }

    public List<Chunk> children(String name) {
        Chunk chunk = find();
        return chunk == null ? List.of() : chunk.children(name);
    }

    /** The chunk's first value. */
    public <T> Slot<T> slot(Codec<T> codec, T fallback) {
        return new Slot<>(this, codec, List.of(fallback), 0);
    }

    /** The chunk's first values, which are all of one type. */
    public <T> List<Slot<T>> slots(Codec<T> codec, List<T> fallbacks) {
        return IntStream.range(0, fallbacks.size())
                .mapToObj(position -> new Slot<>(this, codec, fallbacks, position))
                .toList();
    }

    /** Whether there is such a child. An empty one stands for true. */
    public boolean flag(String... spellings) {
        return child(spellings) != null;
    }

    /** Adds or removes the child. */
    public void setFlag(boolean present, String... spellings) {
        if (present) {
            make().ensure(spellings);
        } else if (flag(spellings)) {
            make().removeIf(child -> ArrayUtils.contains(spellings, child.name()));
        }
    }

    private @Nullable Chunk child(String... spellings) {
        Chunk chunk = find();
        return chunk == null ? null : chunk.child(spellings);
    }
}
