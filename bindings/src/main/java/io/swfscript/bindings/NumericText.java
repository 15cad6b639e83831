package io.swfscript.bindings;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number that keeps its spelling. A script computes with its value and shows {@code 007} or {@code 1.50} as they were
 * written. Use {@link #parse} for values that arrive as text: options, cells and query parameters.
 */
public final class NumericText extends Number {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_NUMBER = 400;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,8}");

    private final String spelling;
    private final Number value;

    private NumericText(String spelling, Number value) {
        this.spelling = spelling;
        this.value = value;
    }

    /**
     * A {@code NumericText} if {@code text} looks like a number, a Boolean for true and false, else the text itself.
     */
    public static Object parse(String text) {
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        }
        Number value = text.length() > LONGEST_NUMBER ? null : valueOf(text);
        return value == null ? text : new NumericText(text, value);
    }

    private static @Nullable Number valueOf(String text) {
        if (HEXADECIMAL.matcher(text).matches()) {
            return Integer.parseUnsignedInt(text.substring(2), 16);
        }
        if (!DECIMAL.matcher(text).matches()) {
            return null;
        }
        if (text.chars().noneMatch(c -> c == '.' || c == 'e' || c == 'E')) {
            BigInteger whole = new BigInteger(text);
            if (whole.bitLength() < Integer.SIZE) {
                return whole.intValue();
            }
            if (whole.bitLength() < Long.SIZE) {
                return whole.longValue();
            }
        }
        double real = Double.parseDouble(text);
        return Double.isFinite(real) ? real : null;
    }

    /** The number: an Integer, a Long or a Double. */
    public Number value() {
        return value;
    }

    @Override
    public int intValue() {
        return value.intValue();
    }

    @Override
    public long longValue() {
        return value.longValue();
    }

    @Override
    public float floatValue() {
        return value.floatValue();
    }

    @Override
    public double doubleValue() {
        return value.doubleValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumericText that && spelling.equals(that.spelling);
    }

    @Override
    public int hashCode() {
        return spelling.hashCode();
    }

    /** The spelling. */
    @Override
    public String toString() {
        return spelling;
    }
}
