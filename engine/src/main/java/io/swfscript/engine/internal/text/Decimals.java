package io.swfscript.engine.internal.text;

/** Writes floats as people expect to read them. */
public final class Decimals {
    private static final int SAFE_DIGITS = 15;

    private Decimals() {}

    /** As C's {@code %.*f}. */
    public static String toFixed(double value, int decimals) {
        return (value < 0 ? "-" : "") + FloatFormat.magnitude('f', Math.abs(value), null, decimals, false);
    }

    /** As C's {@code %.15g}: 2 rather than 2.0, and 0.3 for 0.1 + 0.2. */
    public static String toText(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        return (value < 0 ? "-" : "") + FloatFormat.magnitude('g', Math.abs(value), null, SAFE_DIGITS, false);
    }
}
