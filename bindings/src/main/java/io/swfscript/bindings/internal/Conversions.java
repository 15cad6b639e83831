package io.swfscript.bindings.internal;

import static java.util.Objects.requireNonNull;

import io.swfscript.bindings.NumericText;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/**
 * Converts a script's value to the type of a Java parameter, and ranks how well it fits. No conversion loses a digit of
 * an integer.
 */
public final class Conversions {
    static final int IMPOSSIBLE = Integer.MAX_VALUE;

    private static final int AS_SUPERTYPE = 50;
    private static final int AS_OTHER_KIND = 100;

    // What each kind of number can become, best first.
    private static final List<Class<?>> FROM_INT = List.of(
            Integer.class,
            Long.class,
            Double.class,
            Float.class,
            BigDecimal.class,
            BigInteger.class,
            Short.class,
            Byte.class);
    private static final List<Class<?>> FROM_LONG = List.of(
            Long.class,
            Double.class,
            Float.class,
            BigDecimal.class,
            BigInteger.class,
            Integer.class,
            Short.class,
            Byte.class);
    private static final List<Class<?>> FROM_DOUBLE = List.of(Double.class, Float.class, BigDecimal.class);
    private static final List<Class<?>> FROM_DECIMAL = List.of(BigDecimal.class, Double.class, Float.class);

    private Conversions() {}

    /** {@code value} as a {@code type}, or null if it cannot be one. */
    public static @Nullable Object convertOrNull(Object value, Class<?> type) {
        return cost(value, type) == IMPOSSIBLE ? null : convert(value, type);
    }

    /** Lower is better. */
    static int cost(Object value, Class<?> parameter) {
        Class<?> type = ClassUtils.primitiveToWrapper(parameter);
        int boxing = parameter.isPrimitive() ? 0 : 1;
        if (value instanceof NumericText text) {
            return type == String.class ? AS_SUPERTYPE - 1 : cost(text.value(), parameter);
        }
        int rank = numericTargets(value).indexOf(type);
        if (rank >= 0) {
            return toNumber((Number) value, type) == null ? IMPOSSIBLE : 2 * rank + boxing;
        }
        if (type.isInstance(value)) {
            return type == value.getClass() ? boxing : AS_SUPERTYPE;
        }
        return toOtherKind(value, type) == null ? IMPOSSIBLE : AS_OTHER_KIND;
    }

    /** Only for a value whose {@link #cost} is not {@link #IMPOSSIBLE}. */
    static Object convert(Object value, Class<?> parameter) {
        Class<?> type = ClassUtils.primitiveToWrapper(parameter);
        if (value instanceof NumericText text) {
            // Where either would do, a code such as 007 stays text.
            boolean spelled = type.isAssignableFrom(String.class)
                    && !text.toString().equals(text.value().toString());
            if (type == String.class || (spelled && !(text.value() instanceof Double))) {
                return text.toString();
            }
            boolean decimal = type == BigDecimal.class && text.value() instanceof Double;
            return decimal ? new BigDecimal(text.toString()) : convert(text.value(), parameter);
        }
        if (numericTargets(value).contains(type)) {
            return requireNonNull(toNumber((Number) value, type));
        }
        return type.isInstance(value) ? value : requireNonNull(toOtherKind(value, type));
    }

    private static List<Class<?>> numericTargets(Object value) {
        if (value instanceof Integer) {
            return FROM_INT;
        }
        if (value instanceof Long) {
            return FROM_LONG;
        }
        if (value instanceof Double) {
            return FROM_DOUBLE;
        }
        return value instanceof BigDecimal ? FROM_DECIMAL : List.of();
    }

    private static @Nullable Object toNumber(Number number, Class<?> type) {
        if (type.isInstance(number)) {
            return number;
        }
        if (type == Double.class) {
            return number.doubleValue();
        }
        if (type == Float.class) {
            return number.floatValue();
        }
        if (type == BigDecimal.class) {
            return Double.isFinite(number.doubleValue()) ? new BigDecimal(number.toString()) : null;
        }
        long whole = number.longValue();
        if (type == Long.class) {
            return whole;
        }
        if (type == BigInteger.class) {
            return BigInteger.valueOf(whole);
        }
        if (type == Integer.class) {
            return whole == (int) whole ? (int) whole : null;
        }
        if (type == Short.class) {
            return whole == (short) whole ? (short) whole : null;
        }
        return whole == (byte) whole ? (byte) whole : null;
    }

    private static @Nullable Object toOtherKind(Object value, Class<?> type) {
        if (value instanceof String text) {
            if (type.isEnum()) {
                return Arrays.stream(type.getEnumConstants())
                        .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text))
                        .findFirst()
                        .orElse(null);
            }
            return type == Character.class && text.length() == 1 ? text.charAt(0) : null;
        }
        if (value instanceof Integer number && type == Boolean.class) {
            // Languages in the family of C have no other result for a comparison.
            return (number == 0 || number == 1) ? number == 1 : null;
        }
        if (value instanceof List<?> items && type.isArray()) {
            return toArray(items, type.getComponentType());
        }
        return type == String.class || type == CharSequence.class ? HostValues.textOf(value) : null;
    }

    static @Nullable Object toArray(List<?> items, Class<?> component) {
        Object array = Array.newInstance(component, items.size());
        int index = 0;
        for (Object item : items) {
            Object converted = item == null ? null : convertOrNull(item, component);
            if (converted == null) {
                return null;
            }
            Array.set(array, index++, converted);
        }
        return array;
    }
}
