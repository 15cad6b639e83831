package io.swfscript.asl.internal.runtime;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;

/** An array that can grow. Its slots hold the cells of its elements, one element after the other. */
public abstract class ScriptArray {
    private static final int MOST_SLOTS = Integer.MAX_VALUE - 16;
    private static final int BYTES_PER_SLOT = 4;

    final Budget budget;
    final Type type;
    private final int width;
    private int slots;
    private int capacity;

    ScriptArray(Budget budget, Type type) {
        this.budget = budget;
        this.type = type;
        width = type.width();
    }

    /** An array of so many blank elements. */
    public static ScriptArray of(Session session, Type type, int size) {
        Budget budget = session.budget();
        ScriptArray array = type == Type.INT
                ? new IntArray(budget)
                : type.cellType() == float.class ? new FloatArray(budget, type) : new ObjectArray(budget, type);
        array.resize(size);
        return array;
    }

    public final int size() {
        return slots / width;
    }

    public final void resize(int size) {
        long wanted = (long) size * width;
        if (size < 0 || wanted > MOST_SLOTS) {
            throw new ScriptError("an array cannot have the size " + size);
        }
        if (wanted > capacity) {
            int grown = (int) Math.min(MOST_SLOTS, Math.max(wanted, capacity + capacity / 2L));
            budget.retain((long) BYTES_PER_SLOT * (grown - capacity));
            reserve(grown);
            capacity = grown;
        }
        budget.scan(Math.abs(wanted - slots));
        clear(Math.min(slots, (int) wanted), Math.max(slots, (int) wanted));
        slots = (int) wanted;
    }

    /** Adds a blank element, and returns its index. */
    public final int grow() {
        resize(size() + 1);
        return size() - 1;
    }

    /** The index of the element that {@code pop} takes. */
    public final int last() {
        if (slots == 0) {
            throw new ScriptError("pop() finds the array empty");
        }
        return size() - 1;
    }

    /** The first slot of an element. */
    public final int slotOf(int index) {
        if (index < 0 || (long) index * width >= slots) {
            throw outside(index);
        }
        return index * width;
    }

    /** Gives back its memory, when its function returns. */
    public final void discard() {
        resize(0);
        budget.retain((long) -BYTES_PER_SLOT * capacity);
    }

    /** A copy for the host: an int[], a float[] or a List. */
    public abstract Object toHost();

    abstract void reserve(int slotCount);

    abstract void clear(int from, int to);

    final int checked(int slot) {
        if (slot < 0 || slot >= slots) {
            throw outside(slot);
        }
        return slot;
    }

    private ScriptError outside(int index) {
        return new ScriptError("the index " + index + " is outside the array, whose size is " + size());
    }
}
