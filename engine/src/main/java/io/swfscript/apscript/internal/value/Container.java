package io.swfscript.apscript.internal.value;

import io.swfscript.engine.internal.run.LiveMemory;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array or a map. Variables share one, and containers are told apart by identity. */
public abstract sealed class Container permits ApArray, ApMap {
    final LiveMemory memory;

    Container(LiveMemory memory) {
        this.memory = memory;
        memory.allocate(128);
    }

    /** One more than an array's highest index; the number of a map's keys. */
    public abstract int length();

    /** How many elements are not NULL. */
    public abstract int size();

    /** The indices of an array's elements that are not NULL, or a map's keys in the order of their arrival. */
    public abstract List<@Nullable Object> indices();

    public abstract Collection<@Nullable Object> values();

    /** NULL if there is none. */
    public abstract @Nullable Object get(@Nullable Object index);

    public abstract void put(@Nullable Object index, @Nullable Object value);

    /** An estimate of its memory, without that of its elements. */
    public abstract long bytes();
}
