package io.swfscript.sswf.internal.value;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.Span;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one SSWF run that values and objects need. */
public final class SswfRun {
    private final Run core;
    private final Budget budget;
    private @Nullable IdentityHashMap<Span, Boolean> colorsReadAsBytes;
    private @Nullable List<Predicate<Run>> premises;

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
        if (colorsReadAsBytes == null) {
            colorsReadAsBytes = new IdentityHashMap<>(2);
        }
        Boolean before = colorsReadAsBytes.put(span, bytes);
        return before != null && before != bytes;
    }

    /** Makes something that later runs may reuse, and adds to {@code noted} what must hold for them to do so. */
    public Object notingPremises(List<Predicate<Run>> noted, Supplier<Object> work) {
        List<Predicate<Run>> before = premises;
        premises = noted;
        try {
            return work.get();
        } finally {
            premises = before;
        }
    }

    /** The object in the making is right only for a run that passes this test. */
    public void assume(Predicate<Run> premise) {
        requireNonNull(premises).add(premise);
    }

    /** Whether what is in the making is to be reused. */
    public boolean isNotingPremises() {
        return premises != null;
    }
}
