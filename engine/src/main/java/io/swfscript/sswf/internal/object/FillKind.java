package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.table.Choices;
import java.util.Locale;

/** The types of fill that a script can name. */
enum FillKind {
    SOLID,
    LINEAR,
    RADIAL,
    FOCAL,
    CLIPPED,
    TILED,
    HARD_EDGE_CLIPPED,
    HARD_EDGE_TILED,
    RESET;

    static final Choices<FillKind> NAMES = new Choices<>("fill type");

    static {
        for (FillKind kind : values()) {
            // The manual spells it "tilled".
            NAMES.add(kind.spelling(), kind).alias(kind.spelling().replace("tiled", "tilled"), kind);
        }
    }

    boolean isGradient() {
        return this == LINEAR || this == RADIAL || this == FOCAL;
    }

    boolean isBitmap() {
        return this == CLIPPED || this == TILED || isHardEdged();
    }

    boolean isHardEdged() {
        return this == HARD_EDGE_CLIPPED || this == HARD_EDGE_TILED;
    }

    private String spelling() {
        return name().toLowerCase(Locale.ROOT).replace("hard_edge_", "hard-edge ");
    }

    @Override
    public String toString() {
        return "\"" + spelling() + "\"";
    }
}
