package io.swfscript.cdef.internal.figure;

import io.swfscript.swf.type.Color;
import org.jspecify.annotations.Nullable;

/** The colors of a primitive. Null is none. */
public record Ink(@Nullable Color stroke, @Nullable Color fill) {
    public static final Ink DEFAULT = new Ink(Color.ofRgb(0), null);

    public Ink withStroke(@Nullable Color color) {
        return new Ink(color, fill);
    }

    public Ink withFill(@Nullable Color color) {
        return new Ink(stroke, color);
    }
}
