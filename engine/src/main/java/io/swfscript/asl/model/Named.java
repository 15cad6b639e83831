package io.swfscript.asl.model;

import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Slot;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A part of a project that others refer to by its name. */
public abstract class Named {
    final Chunk chunk;
    final Place place;
    private final Slot<String> name;
    private final Set<Slot<String>> mentions = new HashSet<>(0);
    private @Nullable Catalog<?> catalog;
    private boolean marked;
    private boolean selected;

    Named(Chunk chunk) {
        this(chunk, Place.of(chunk).slot(Codec.STRING, ""));
    }

    Named(Chunk chunk, Slot<String> name) {
        this.chunk = chunk;
        this.place = Place.of(chunk);
        this.name = name;
    }

    public final String name() {
        return name.get();
    }

    /** Changes the name and all references to it, unless it must be unique and is taken. Returns whether it did. */
    public boolean rename(String changed) {
        if (catalog != null && !catalog.moveName(this, changed)) {
            return false;
        }
        name.set(changed);
        mentions.forEach(mention -> mention.set(changed));
        return true;
    }

    /** A flag for scripts to keep track of their work. It is not saved. */
    public final boolean isMarked() {
        return marked;
    }

    public final void setMarked(boolean value) {
        marked = value;
    }

    /** What a user of the editor would have picked. It is not saved. */
    public final boolean isSelected() {
        return selected;
    }

    public final void setSelected(boolean value) {
        selected = value;
    }

    @Override
    public String toString() {
        return chunk.name() + " \"" + name() + "\"";
    }

    final Set<Slot<String>> mentions() {
        return mentions;
    }

    final void enter(Catalog<?> owner) {
        catalog = owner;
    }
}
