package io.swfscript.asl.geometry;

import java.util.StringJoiner;

/** What the types that are made of floats share. */
public final class Floats {
    private static final float LARGEST_PLAIN = 1e7f;

    private Floats() {}

    /** Digits that read back as the same float, with no fraction for a whole number. */
    public static String toText(float value) {
        return value == (int) value && Math.abs(value) < LARGEST_PLAIN
                ? Integer.toString((int) value)
                : Float.toString(value);
    }

    /** The values in round brackets. */
    public static String tuple(String separator, float... values) {
        StringJoiner text = new StringJoiner(separator, "(", ")");
        for (float value : values) {
            text.add(toText(value));
        }
        return text.toString();
    }

    /** The nearest value in the range; the lowest for NaN. */
    public static float clamp(float value, float lowest, float highest) {
        return value > lowest ? Math.min(value, highest) : lowest;
    }

    /** Throws {@link IllegalArgumentException} for a number that no project file could hold. */
    public static void checkFinite(float... values) {
        for (float value : values) {
            if (!Float.isFinite(value)) {
                throw new IllegalArgumentException("a project cannot hold the number " + value);
            }
        }
    }

    static float divisorOf(float length) {
        return length == 0 ? 1 : length;
    }
}
