package io.swfscript.asl.internal.an8;

import java.util.List;
import java.util.StringJoiner;

/** A value that lives in a chunk. It is read and checked at once, and a change is written through. */
public final class Slot<T> {
    private final Place place;
    private final Codec<T> codec;
    private final List<String> defaults;
    private final int position;
    private T value;

    Slot(Place place, Codec<T> codec, List<T> fallbacks, int position) {
        this.place = place;
        this.codec = codec;
        this.defaults = fallbacks.stream().map(codec::write).toList();
        this.position = position;
        Chunk chunk = place.find();
        value = chunk == null || (position > 0 && !skipped(chunk).hasNext())
                ? fallbacks.get(position)
                : codec.read(skipped(chunk));
    }

    public T get() {
        return value;
    }

    /** Throws {@link IllegalArgumentException} for a number that is not finite. */
    public void set(T changed) {
        String text = codec.write(changed);
        Chunk chunk = place.make();
        Values stored = chunk.values();
        StringJoiner all = new StringJoiner(" ");
        for (int i = 0; i < defaults.size(); i++) {
            String former = stored.hasNext() ? codec.write(codec.read(stored)) : defaults.get(i);
            all.add(i == position ? text : former);
        }
        chunk.setValues(all + stored.rest());
        value = changed;
    }

    private Values skipped(Chunk chunk) {
        Values values = chunk.values();
        for (int i = 0; i < position && values.hasNext(); i++) {
            codec.read(values);
        }
        return values;
    }
}
