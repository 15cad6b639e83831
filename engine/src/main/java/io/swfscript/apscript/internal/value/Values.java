package io.swfscript.apscript.internal.value;

import io.swfscript.bindings.NumericText;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.source.ScriptError;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Soft typing: what a value is where another type is needed. */
public final class Values {
    private Values() {}

    public static boolean isBasic(@Nullable Object value) {
        return value == null
                || value instanceof Number
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Range
                || value instanceof Time;
    }

    /** A Long or a Double; null for a value that is no number and does not spell one. */
    public static @Nullable Number numberOrNull(@Nullable Object value) {
        if (value instanceof Long || value instanceof Double) {
            return (Number) value;
        }
        if (value instanceof String text) {
            return NumericText.parse(text.strip()) instanceof NumericText number ? numberOrNull(number) : null;
        }
        if (value instanceof NumericText text) {
            return text.value() instanceof Integer whole ? (Number) whole.longValue() : text.value();
        }
        return value instanceof Boolean flag
                ? (Number) (flag ? 1L : 0L)
                : value instanceof Time time ? (Number) time.seconds() : null;
    }

    /** A Long or a Double. NULL is 0. */
    public static Number toNumber(@Nullable Object value) {
        Number number = value == null ? (Number) 0L : numberOrNull(value);
        if (number == null) {
            throw mismatch("a number", value);
        }
        return number;
    }

    public static double toFloat(@Nullable Object value) {
        return toNumber(value).doubleValue();
    }

    /** A float loses its fraction. */
    public static long toInteger(@Nullable Object value) {
        Number number = toNumber(value);
        if (number instanceof Double real && !(Math.abs(real) < 0x1p63)) {
            throw mismatch("a number that an integer can hold", real);
        }
        return number.longValue();
    }

    public static long toIndex(@Nullable Object value) {
        long index = toInteger(value);
        if (index < 0) {
            throw new ScriptError("an index cannot be " + index);
        }
        return index;
    }

    /** False are NULL, zero, what is empty, and the strings that spell zero or false. */
    public static boolean toBool(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        Number number = numberOrNull(value);
        if (number != null) {
            return number.doubleValue() != 0;
        }
        if (value instanceof Container container) {
            return container.length() > 0;
        }
        return value instanceof Range range
                ? range.from() <= range.to()
                : value != null && !value.equals("") && !value.equals("false");
    }

    /** The text of a value that is neither a container nor a time. NULL is empty. */
    public static String plainText(@Nullable Object value) {
        return value == null ? "" : value instanceof Range ? value.toString() : HostObjects.toText(value);
    }

    /** A value of the host's as the script sees it. Its lists and maps stay its own. */
    public static @Nullable Object fromHost(@Nullable Object value) {
        Object plain = HostValues.toScript(value);
        if (plain instanceof Integer whole) {
            return whole.longValue();
        }
        if (plain instanceof BigDecimal decimal) {
            return NumericText.parse(decimal.toPlainString());
        }
        return plain instanceof Instant instant
                ? Time.of(instant)
                : plain instanceof Enum<?> constant ? constant.name() : plain;
    }

    public static ScriptError mismatch(String wanted, @Nullable Object found) {
        String name = found instanceof ApArray
                ? "an array"
                : found instanceof ApMap
                        ? "a map"
                        : found instanceof Range
                                ? "the range " + found
                                : found instanceof Time ? "a time" : found == null ? "NULL" : null;
        return name == null
                ? HostObjects.mismatch(wanted, found)
                : new ScriptError("expected " + wanted + ", found " + name);
    }
}
