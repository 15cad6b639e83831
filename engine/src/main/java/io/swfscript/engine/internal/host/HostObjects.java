package io.swfscript.engine.internal.host;

import static java.util.Objects.requireNonNull;

import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.run.HostScopes;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.engine.internal.text.CssColors;
import io.swfscript.engine.internal.text.Decimals;
import io.swfscript.swf.type.Color;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What the languages have in common when they use the host's values. No conversion drops a fraction or wraps. */
public final class HostObjects {
    private static final int LONGEST_QUOTE = 40;

    private HostObjects() {}

    /**
     * The binding {@code name}. For the error, a script spells names with {@code prefix}, and has the {@code
     * declared} ones itself.
     */
    public static @Nullable Object binding(Run run, String prefix, String name, Collection<String> declared) {
        Object value = run.scopes().find(name);
        if (value == null) {
            List<String> known = Stream.concat(declared.stream(), run.scopes().names().stream())
                    .map(prefix::concat)
                    .toList();
            throw new ScriptError(
                            ScriptError.Kind.UNKNOWN_NAME,
                            "'" + prefix + name + "' is not declared, and the host has no binding '" + name + "'",
                            null)
                    .hint(
                            declared.contains(name)
                                    ? "the script's own '" + prefix + name + "' is not in scope here"
                                    : Suggestions.didYouMean(prefix + name, known));
        }
        return value == HostScopes.NULL ? null : HostValues.toScript(value);
    }

    /** {@code size} and {@code length} count a string, a list, or a map that has no such key. */
    public static @Nullable Object member(Run run, @Nullable Object target, String name) {
        Object owner = present(target);
        if (name.equals("size") || name.equals("length")) {
            if (owner instanceof String text) {
                return text.length();
            }
            if (HostValues.isSequence(owner) || (owner instanceof Map<?, ?> map && !hasKey(map, name))) {
                return run.host().length(owner);
            }
        }
        return run.host().member(owner, name);
    }

    public static @Nullable Object element(Run run, @Nullable Object target, @Nullable Object index) {
        if (target instanceof Map<?, ?> map) {
            return run.host().entry(map, present(index));
        }
        int size = sizeOf(run, target);
        int position = toInt(index);
        if (position < 0 || position >= size) {
            throw new ScriptError("the index " + position + " is outside the list, whose size is " + size);
        }
        return run.host().element(present(target), position);
    }

    public static int sizeOf(Run run, @Nullable Object sequence) {
        if (sequence == null || !HostValues.isSequence(sequence)) {
            throw mismatch("a list or an array", sequence);
        }
        return run.host().length(sequence);
    }

    /** Calls a method, or for no name the target itself. */
    public static @Nullable Object call(
            Run run, @Nullable Object target, @Nullable String name, @Nullable Object[] arguments) {
        List<Object> values = Arrays.stream(arguments)
                .map(argument -> present(HostValues.toScript(argument)))
                .toList();
        return name == null
                ? run.host().apply(present(target), values)
                : run.host().call(present(target), name, values);
    }

    /** A Boolean is 1 or 0. {@code wanted} is for the error. */
    public static Number toNumber(@Nullable Object value, String wanted) {
        if (value instanceof Number number) {
            return number;
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        throw mismatch(wanted, value);
    }

    public static int toInt(@Nullable Object value) {
        if (value instanceof Integer whole) {
            return whole;
        }
        Number number = toNumber(value, "an int");
        if (number.intValue() != number.doubleValue()) {
            throw mismatch("an int", value);
        }
        return number.intValue();
    }

    /** A number shows as it was spelled. */
    public static String toText(@Nullable Object value) {
        String text = value == null ? null : textOf(value);
        if (text == null) {
            throw mismatch("a string", value);
        }
        return text;
    }

    /** Takes a CSS name or hexadecimal code, a number as 0xRRGGBB, or a {@code java.awt.Color}. */
    public static Color toColor(@Nullable Object value) {
        if (value instanceof Number number
                && number.intValue() == number.doubleValue()
                && number.intValue() >>> 24 == 0) {
            return Color.ofRgb(number.intValue());
        }
        Integer argb = value == null ? null : HostValues.argbOf(value);
        Color color = argb != null
                ? new Color((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, argb >>> 24)
                : value instanceof String text ? CssColors.parse(text) : null;
        if (color == null) {
            throw mismatch("a color", value)
                    .hint(
                            value instanceof String text
                                    ? Suggestions.didYouMean(
                                            text, CssColors.named().keySet())
                                    : null);
        }
        return color;
    }

    public static ScriptError mismatch(String wanted, @Nullable Object found) {
        String text = found == null ? "null" : StringUtils.abbreviate(textOf(found), LONGEST_QUOTE);
        String description = found instanceof String
                ? "the string \"" + text + "\""
                : found instanceof Number
                        ? "the number " + text
                        : text != null ? text : "an object of the class " + HostValues.typeName(requireNonNull(found));
        return new ScriptError("expected " + wanted + ", found " + description);
    }

    private static boolean hasKey(Map<?, ?> map, String key) {
        try {
            return map.containsKey(key);
        } catch (ClassCastException keysAreNotText) {
            return false;
        }
    }

    private static @Nullable String textOf(Object value) {
        if (value instanceof Double real) {
            return Decimals.toText(real);
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        return (value instanceof String || value instanceof Number || value instanceof Boolean)
                ? value.toString()
                : HostValues.textOf(value);
    }

    private static Object present(@Nullable Object value) {
        if (value == null) {
            throw new ScriptError("this is null, where a value is needed");
        }
        return value;
    }
}
