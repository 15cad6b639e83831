package io.swfscript.sswf.internal.value;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.Span;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The state of one SSWF run that values and objects need. */
public final class SswfRun {
    private final Run core;
    private final Budget budget;
    private final IdentityHashMap<Span, Boolean> colorsReadAsBytes = new IdentityHashMap<>(2);

    public SswfRun(Run core) {
        this.core = core;
        this.budget = core.budget();
    }

    public Run core() {
        return core;
    }

    public Budget budget() {
        return budget;
    }

    public void warn(Span span, String message, @Nullable String hint) {
        core.warnings().add(span, message, hint);
    }

    /** Notes on which scale the color at {@code span} was read, and tells whether it was read on the other before. */
    public boolean changesColorScale(Span span, boolean bytes) {
        Boolean before = colorsReadAsBytes.put(span, bytes);
        return before != null && before != bytes;
    }
}
