package io.swfscript.bindings.internal;

import io.swfscript.bindings.NumericText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/**
 * Brings Java values into the few forms that languages handle. Numbers become Integer, Long, Double, BigDecimal or
 * NumericText, and text becomes String. Everything else stays a host object.
 */
public final class HostValues {
    /** Arithmetic on a BigDecimal cannot be interrupted, so its size is bounded. */
    static final int MOST_DIGITS = 1000;

    private HostValues() {}

    /** The script's view of {@code value}. An empty Optional is null. */
    public static @Nullable Object toScript(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Number number) {
            return toScript(number);
        }
        if (value instanceof CharSequence || value instanceof Character) {
            return value.toString();
        }
        if (value instanceof Optional<?> optional) {
            return toScript(optional.orElse(null));
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        }
        if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? optional.getAsLong() : null;
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? optional.getAsDouble() : null;
        }
        if (ForbiddenTypes.isUnreachable(value.getClass())) {
            throw HostException.of("is a " + typeName(value) + ", which scripts may not use");
        }
        return value;
    }

    private static Object toScript(Number number) {
        if (number instanceof Integer
                || number instanceof Double
                || number instanceof Long
                || number instanceof NumericText) {
            return number;
        }
        if (number instanceof Short || number instanceof Byte) {
            return number.intValue();
        }
        if (number instanceof Float) {
            // Widening 0.1f would give 0.10000000149.
            return Double.valueOf(number.toString());
        }
        if (number instanceof BigInteger whole) {
            return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : toScript(new BigDecimal(whole));
        }
        if (number instanceof BigDecimal decimal) {
            if (!isModest(decimal)) {
                throw HostException.of("has more than " + MOST_DIGITS + " digits");
            }
            return decimal;
        }
        double real = number.doubleValue();
        return real == (double) number.longValue() ? (Object) number.longValue() : (Object) real;
    }

    /** Whether {@code decimal} is small enough to compute with and to show. */
    public static boolean isModest(BigDecimal decimal) {
        return decimal.precision() <= MOST_DIGITS && Math.abs((long) decimal.scale()) <= MOST_DIGITS;
    }

    /** The text of a host object that has a natural one: an enum's name, a date, a UUID or a URI. Otherwise null. */
    public static @Nullable String textOf(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        boolean textual = value instanceof TemporalAccessor
                || value instanceof TemporalAmount
                || value instanceof ZoneId
                || value instanceof UUID
                || value instanceof URI;
        return textual ? value.toString() : null;
    }

    /** The value of a {@code java.awt.Color} as 0xAARRGGBB, or null for anything else. It loads no AWT class. */
    public static @Nullable Integer argbOf(Object value) {
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("java.awt.Color")) {
                try {
                    return (Integer) type.getMethod("getRGB").invoke(value);
                } catch (ReflectiveOperationException e) {
                    throw HostException.thrown("when asked for its color", e);
                }
            }
        }
        return null;
    }

    /** Whether {@code value} is an array or an Iterable, whose elements scripts reach by position. */
    public static boolean isSequence(Object value) {
        return (value instanceof Iterable<?> && !ForbiddenTypes.isOpaque(value.getClass()))
                || value.getClass().isArray();
    }

    /** A short name of the value's class, for messages. */
    public static String typeName(Object value) {
        if (value instanceof Map<?, ?>) {
            return "Map";
        }
        if (value instanceof List<?>) {
            return "List";
        }
        Class<?> type = value.getClass();
        return type.isHidden()
                ? "lambda"
                : ClassUtils.getShortCanonicalName(type).replaceFirst(".*\\.", "");
    }
}
