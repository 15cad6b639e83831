package io.swfscript.asl.internal.runtime;

import static io.swfscript.engine.internal.host.HostObjects.mismatch;
import static io.swfscript.engine.internal.host.HostObjects.toInt;
import static io.swfscript.engine.internal.host.HostObjects.toNumber;

import io.swfscript.asl.geometry.Floats;
import io.swfscript.bindings.NumericText;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/** Values from the host, whose types are checked when they are used. No conversion drops a fraction or wraps. */
public final class Dynamic {
    private Dynamic() {}

    public static @Nullable Object element(Session session, @Nullable Object target, @Nullable Object index) {
        return HostObjects.element(session.run(), target, index);
    }

    public static float toFloat(@Nullable Object value) {
        Number number = toNumber(value, "a float");
        if (Float.isInfinite(number.floatValue()) && Double.isFinite(number.doubleValue())) {
            throw mismatch("a float", value);
        }
        return number.floatValue();
    }

    public static boolean isTrue(@Nullable Object value) {
        return (value instanceof Number || value instanceof Boolean || value instanceof String)
                ? toFloat(value) != 0
                : value != null;
    }

    /** A number shows as it was spelled. */
    public static String toText(@Nullable Object value) {
        return value instanceof Float real ? Floats.toText(real) : HostObjects.toText(value);
    }

    /** A vector, a matrix or a handle. A list of as many numbers makes a vector too. */
    public static @Nullable Object toObject(Session session, @Nullable Object value, Type type) {
        if (type.holder().isInstance(value) || (value == null && type.isHandle())) {
            return value;
        }
        if (!type.isVector()
                || value == null
                || !HostValues.isSequence(value)
                || HostObjects.sizeOf(session.run(), value) != type.width()) {
            throw mismatch(type.withArticle(), value);
        }
        float[] parts = new float[type.width()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = toFloat(HostObjects.element(session.run(), value, i));
        }
        return Operations.vector(type, parts, 0);
    }

    public static Object negate(@Nullable Object value) {
        return isInt(value) ? (Object) (-toInt(value)) : (Object) (-toFloat(value));
    }

    /** Applies + - * or / as the types of the values would. */
    public static Object compute(Budget budget, @Nullable Object left, @Nullable Object right, int sign) {
        if (sign == '+' && (left instanceof String || right instanceof String)) {
            return Operations.join(budget, toText(left), toText(right));
        }
        if (isInt(left) && isInt(right)) {
            int a = toInt(left);
            int b = toInt(right);
            return sign == '+' ? a + b : sign == '-' ? a - b : sign == '*' ? a * b : Operations.divide(a, b);
        }
        float a = toFloat(left);
        float b = toFloat(right);
        return sign == '+' ? a + b : sign == '-' ? a - b : sign == '*' ? a * b : a / b;
    }

    /** Below, at or above zero as {@code left} is below, at or above {@code right}; NaN if neither. */
    public static float compare(Budget budget, @Nullable Object left, @Nullable Object right) {
        if (left instanceof String || right instanceof String) {
            return Operations.compare(budget, toText(left), toText(right));
        }
        if (isInt(left) && isInt(right)) {
            return Integer.compare(toInt(left), toInt(right));
        }
        return toFloat(left) == toFloat(right) ? 0 : toFloat(left) - toFloat(right);
    }

    private static boolean isInt(@Nullable Object value) {
        Object plain = value instanceof NumericText text ? text.value() : value;
        return plain instanceof Integer
                || plain instanceof Boolean
                || (plain instanceof Long whole && whole == whole.intValue());
    }
}
