package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.table.Choices;
import java.util.Locale;

/** The types of fill that a script can name. */
enum FillKind {
    SOLID,
    LINEAR,
    RADIAL,
    FOCAL,
    RESET;

    static final Choices<FillKind> NAMES = new Choices<FillKind>("fill type")
            .add("solid", SOLID)
            .add("linear", LINEAR)
            .add("radial", RADIAL)
            .add("focal", FOCAL)
            .add("reset", RESET);

    boolean isGradient() {
        return this == LINEAR || this == RADIAL || this == FOCAL;
    }

    @Override
    public String toString() {
        return "\"" + name().toLowerCase(Locale.ROOT) + "\"";
    }
}
