package io.swfscript.sswf.internal.value;

import io.swfscript.bindings.NumericText;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.text.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What kind a value is, and its plain conversions. A value of the wrong kind gives an error without a position. */
public final class Values {
    private static final double WHOLE_TOLERANCE = 1e-9;

    private Values() {}

    /** The value as an Integer, Long, Double, BigDecimal or Quantity; null if it is no number. */
    public static @Nullable Number numberOrNull(Object value) {
        if (value instanceof NumericText text) {
            return text.value();
        }
        if (value instanceof Number number) {
            return number;
        }
        return value instanceof Boolean flag ? (flag ? 1 : 0) : null;
    }

    public static Number number(Object value) {
        Number number = numberOrNull(value);
        if (number == null) {
            throw expected("a number", value);
        }
        return number;
    }

    /** A whole number, as an Integer or a Long. A float will do if it has no fraction. */
    public static Number whole(Object value) {
        Number number = number(value);
        if (number instanceof Integer || number instanceof Long) {
            return number;
        }
        double real = number.doubleValue();
        double nearest = Math.rint(real);
        if (!(Math.abs(real - nearest) <= WHOLE_TOLERANCE) || Math.abs(real) >= 0x1p63) {
            throw expected("a whole number", value).hint("round it with rint(), floor() or ceil()");
        }
        long whole = number instanceof BigDecimal exact
                ? exact.setScale(0, RoundingMode.HALF_EVEN).longValue()
                : (long) nearest;
        return whole == (int) whole ? (Number) (int) whole : (Number) whole;
    }

    public static int integer(Object value) {
        if (value instanceof Integer integer) {
            return integer;
        }
        long whole = whole(value).longValue();
        if (whole != (int) whole) {
            throw new ScriptError("the integer " + whole + " does not fit in 32 bits");
        }
        return (int) whole;
    }

    /** The text of a string, or of a host value that stands for text. Otherwise null. */
    public static @Nullable String stringOrNull(Object value) {
        if (value instanceof String text) {
            return text;
        }
        return value instanceof NumericText || value instanceof Boolean ? value.toString() : HostValues.textOf(value);
    }

    /** The text that shows a string or a number. */
    public static String text(Object value) {
        String text = stringOrNull(value);
        if (text != null) {
            return text;
        }
        Number number = numberOrNull(value);
        if (number == null) {
            throw expected("a string or a number", value);
        }
        if (number instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        return number instanceof Integer || number instanceof Long
                ? number.toString()
                : Decimals.toText(number.doubleValue());
    }

    /** Zero and the empty string are false. */
    public static boolean isTrue(Object value) {
        if (value instanceof Integer integer) {
            return integer != 0;
        }
        Number number = numberOrNull(value);
        return number != null ? number.doubleValue() != 0 : !text(value).isEmpty();
    }

    public static ScriptError expected(String what, Object found) {
        return new ScriptError("expected " + what + ", found " + describe(found));
    }

    /** A phrase for messages: "the integer 5", "a shape". */
    public static String describe(Object value) {
        if (value instanceof SswfObject object) {
            return object.name() == null ? object.keyword().withArticle() : "the " + object;
        }
        if (value instanceof String text) {
            return "the string \"" + StringUtils.abbreviate(text, 40) + "\"";
        }
        if (value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof Quantity quantity) {
            return quantity.dimension() + " (" + quantity + ")";
        }
        Number number = numberOrNull(value);
        if (number != null) {
            return (number instanceof Integer || number instanceof Long ? "the integer " : "the float ") + text(value);
        }
        return "a host object (" + HostValues.typeName(value) + ")";
    }

    /**
     * The estimate of the memory that keeping {@code value} holds on to, beyond what it was charged when it was made.
     */
    public static long retainedBytes(@Nullable Object value) {
        if (value instanceof String text) {
            return Budget.bytesOfText(text.length());
        }
        if (value instanceof BigDecimal decimal) {
            return Budget.bytesOfText(decimal.precision());
        }
        return value == null ? 0 : value instanceof SswfObject ? 160 : 32;
    }
}
