package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.sswf.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of one object while it is evaluated. An object that defines none shares its parent's frame. */
final class Frame {
    final Execution execution;
    final @Nullable Frame parent;

    /** Null until a name is given a value. A slot may also hold a {@link Deferred}. */
    final @Nullable Object[] slots;

    private final Budget budget;
    private @Nullable Map<String, SswfObject> labelled;

    Frame(Execution execution, @Nullable Frame parent, int size) {
        this.execution = execution;
        this.parent = parent;
        this.budget = execution.run.budget();
        this.slots = new Object[size];
    }

    SswfRun run() {
        return execution.run;
    }

    Budget budget() {
        return budget;
    }

    Frame up(int hops) {
        Frame frame = this;
        for (int i = 0; i < hops; i++) {
            frame = requireNonNull(frame.parent);
        }
        return frame;
    }

    /** Sets a slot, and counts what it keeps alive. */
    void store(int slot, Object value) {
        Object old = slots[slot];
        slots[slot] = value;
        if (old == null || old.getClass() != value.getClass() || value instanceof String) {
            budget().retain(Values.retainedBytes(value) - Values.retainedBytes(old));
        }
    }

    /** The objects that a {@code label} named here, by lower-case name. */
    Map<String, SswfObject> labelled() {
        return labelled == null ? Map.of() : labelled;
    }

    void addLabelled(String key, SswfObject object) {
        if (labelled == null) {
            labelled = new LinkedHashMap<>();
        }
        labelled.put(key, object);
    }

    /** A frame in which later assignments can be tried without changing this one. */
    Frame fork() {
        budget().scan(slots.length + (long) labelled().size());
        Frame copy = new Frame(execution, parent, slots.length);
        System.arraycopy(slots, 0, copy.slots, 0, slots.length);
        labelled().forEach(copy::addLabelled);
        return copy;
    }
}
