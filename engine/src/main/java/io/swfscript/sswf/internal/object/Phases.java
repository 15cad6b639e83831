package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.List;

/** A value of a style, of which a morph has two: one for its start and one for its end. */
final class Phases<T> {
    private final String subject;
    private final List<T> values = new ArrayList<>(1);

    Phases(String subject) {
        this.subject = subject;
    }

    void add(T value) {
        if (values.size() == 2) {
            throw new ScriptError("this is a third " + subject + ", and even a morph has only two");
        }
        values.add(value);
    }

    int count() {
        return values.size();
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** The value for phase 0 or 1. A single one serves for both. */
    T get(int phase) {
        return values.get(Math.min(phase, values.size() - 1));
    }
}
