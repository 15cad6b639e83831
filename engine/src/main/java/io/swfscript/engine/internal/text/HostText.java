package io.swfscript.engine.internal.text;

import io.swfscript.bindings.internal.HostValues;
import java.math.BigDecimal;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Plain values as text. */
public final class HostText {
    private static final int LONGEST_QUOTE = 40;

    private HostText() {}

    /** The text of a string, a number, a Boolean or a host object that has a natural one; else null. */
    public static @Nullable String of(Object value) {
        if (value instanceof Double real) {
            return Decimals.toText(real);
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        return value instanceof String || value instanceof Number || value instanceof Boolean
                ? value.toString()
                : HostValues.textOf(value);
    }

    /** The value in a few words, for a message. */
    public static String describe(Object value) {
        if (value instanceof String text) {
            return "the string \"" + StringUtils.abbreviate(text, LONGEST_QUOTE) + "\"";
        }
        if (value instanceof Number) {
            return "the number " + StringUtils.abbreviate(of(value), LONGEST_QUOTE);
        }
        return value instanceof Boolean ? value.toString() : "a " + HostValues.typeName(value);
    }
}
