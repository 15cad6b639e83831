package io.swfscript.asl.internal.runtime;

import io.swfscript.asl.geometry.Floats;
import io.swfscript.bindings.NumericText;
import io.swfscript.bindings.internal.HostAccess;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.HostScopes;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.engine.internal.text.HostText;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values from the host, whose types are checked when they are used. No conversion drops a fraction or wraps. */
public final class Dynamic {
    private Dynamic() {}

    /** The binding {@code name}. {@code declared} are the script's own names, for the hint. */
    public static @Nullable Object read(Session session, String name, Collection<String> declared) {
        HostScopes scopes = session.run().scopes();
        Object value = scopes.find(name);
        if (value == null) {
            List<String> known = Stream.concat(declared.stream(), scopes.names().stream())
                    .map(each -> "$" + each)
                    .toList();
            throw new ScriptError(
                            ScriptError.Kind.UNKNOWN_NAME,
                            "'$" + name + "' is not declared, and the host has no binding '" + name + "'",
                            null)
                    .hint(Suggestions.didYouMean("$" + name, known));
        }
        return value == HostScopes.NULL ? null : HostValues.toScript(value);
    }

    public static @Nullable Object member(Session session, @Nullable Object target, String name) {
        HostAccess host = session.run().host();
        Object owner = present(target);
        boolean counted = HostValues.isSequence(owner) || (owner instanceof Map<?, ?> map && !map.containsKey(name));
        return counted && name.equals("size") ? (Object) host.length(owner) : host.member(owner, name);
    }

    public static @Nullable Object element(Session session, @Nullable Object target, @Nullable Object index) {
        HostAccess host = session.run().host();
        if (target instanceof Map<?, ?> map) {
            return host.entry(map, present(index));
        }
        int size = sizeOf(session, target);
        int position = toInt(index);
        if (position < 0 || position >= size) {
            throw new ScriptError("the index " + position + " is outside the list, whose size is " + size);
        }
        return host.element(present(target), position);
    }

    public static @Nullable Object call(
            Session session, @Nullable Object target, String name, @Nullable Object[] arguments) {
        return session.run().host().call(present(target), name, forHost(arguments));
    }

    public static @Nullable Object apply(Session session, @Nullable Object function, @Nullable Object[] arguments) {
        return session.run().host().apply(present(function), forHost(arguments));
    }

    private static List<Object> forHost(@Nullable Object[] arguments) {
        return Arrays.stream(arguments)
                .map(argument -> present(HostValues.toScript(argument)))
                .toList();
    }

    public static int sizeOf(Session session, @Nullable Object sequence) {
        if (sequence == null || !HostValues.isSequence(sequence)) {
            throw mismatch("a list or an array", sequence);
        }
        return session.run().host().length(sequence);
    }

    public static int toInt(@Nullable Object value) {
        Number number = toNumber(value, "an int");
        if (number.intValue() != number.doubleValue()) {
            throw mismatch("an int", value).hint("a float can take it");
        }
        return number.intValue();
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
        String text = value instanceof Float real ? Floats.toText(real) : value == null ? null : HostText.of(value);
        if (text == null) {
            throw mismatch("a string", value);
        }
        return text;
    }

    /** A vector, a matrix or a handle. A list of as many numbers makes a vector too. */
    public static @Nullable Object toObject(Session session, @Nullable Object value, Type type) {
        if (type.holder().isInstance(value) || (value == null && type.isHandle())) {
            return value;
        }
        if (!type.isVector()
                || value == null
                || !HostValues.isSequence(value)
                || sizeOf(session, value) != type.width()) {
            throw mismatch(type.withArticle(), value);
        }
        float[] parts = new float[type.width()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = toFloat(element(session, value, i));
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

    static Number toNumber(@Nullable Object value, String wanted) {
        if (value instanceof Number number) {
            return number;
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        throw mismatch(wanted, value);
    }

    private static Object present(@Nullable Object value) {
        if (value == null) {
            throw new ScriptError("this is NULL, where a value is needed");
        }
        return value;
    }

    private static ScriptError mismatch(String wanted, @Nullable Object found) {
        return new ScriptError("expected " + wanted + ", found " + (found == null ? "NULL" : HostText.describe(found)));
    }
}
