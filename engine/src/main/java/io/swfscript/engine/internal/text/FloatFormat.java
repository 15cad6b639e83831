package io.swfscript.engine.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The digits of C's conversions f, e, g and a. They round the exact binary value, half to even, as C libraries do. */
final class FloatFormat {
    static final int NO_PRECISION = -1;

    private static final int DEFAULT_PRECISION = 6;
    private static final int HEX_DIGITS = 13;
    private static final int MANTISSA_BITS = 52;

    /** No double has a digit other than zero this far out. */
    private static final int MOST_EXACT_DIGITS = 1100;

    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

    private FloatFormat() {}

    /**
     * The text of a value that is not negative, without sign or prefix.
     *
     * @param decimal the same value in decimal, if that is its true form; it rounds half up, as money does
     */
    static String magnitude(
            char conversion, double value, @Nullable BigDecimal decimal, int precision, boolean alternate) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : "inf";
        }
        if (conversion == 'a') {
            return hexadecimal(value, precision, alternate);
        }
        int digits = precision == NO_PRECISION ? DEFAULT_PRECISION : precision;
        String quick = decimal != null || alternate ? null : ofShortValue(conversion, value, digits);
        if (quick != null) {
            return quick;
        }
        BigDecimal exact = decimal != null ? decimal : new BigDecimal(value);
        RoundingMode rounding = decimal != null ? RoundingMode.HALF_UP : RoundingMode.HALF_EVEN;
        return switch (conversion) {
            case 'f' -> fixed(exact, digits, rounding, alternate);
            case 'e' -> scientific(round(exact, digits + 1L, rounding), digits, alternate, false);
            default -> general(round(exact, Math.max(digits, 1), rounding), Math.max(digits, 1), alternate);
        };
    }

    /** A value that a float can hold, times a small power of ten, is exact in a double. Null if that does not serve. */
    private static @Nullable String ofShortValue(char conversion, double value, int digits) {
        if ((float) value != value || value >= 1e6 || conversion == 'e' || digits >= POWERS_OF_TEN.length) {
            return null;
        }
        int decimals = digits;
        if (conversion == 'g') {
            int exponent = value == 0 ? 0 : (int) Math.floor(Math.log10(value));
            decimals = digits - 1 - exponent;
            // Rounding must not carry the value into the range that is written with an exponent.
            if (exponent < -4 || decimals < 1 || decimals >= POWERS_OF_TEN.length || digits == 0) {
                return null;
            }
        }
        String all = StringUtils.leftPad(
                Long.toString((long) Math.rint(value * POWERS_OF_TEN[decimals])), decimals + 1, '0');
        String text = decimals == 0
                ? all
                : all.substring(0, all.length() - decimals) + '.' + all.substring(all.length() - decimals);
        return conversion == 'g' ? trimZeros(text) : text;
    }

    private static BigDecimal round(BigDecimal value, long significant, RoundingMode rounding) {
        return value.round(new MathContext((int) Math.min(significant, MOST_EXACT_DIGITS), rounding));
    }

    private static String fixed(BigDecimal value, int digits, RoundingMode rounding, boolean alternate) {
        int computed = Math.min(digits, MOST_EXACT_DIGITS);
        return value.setScale(computed, rounding).toPlainString()
                + "0".repeat(digits - computed)
                + (digits == 0 && alternate ? "." : "");
    }

    private static String scientific(BigDecimal rounded, int digits, boolean alternate, boolean trim) {
        int exponent = exponentOf(rounded);
        String mantissa = fixed(rounded.scaleByPowerOfTen(-exponent), digits, RoundingMode.UNNECESSARY, alternate);
        return (trim ? trimZeros(mantissa) : mantissa)
                + (exponent < 0 ? "e-" : "e+")
                + StringUtils.leftPad(Integer.toString(Math.abs(exponent)), 2, '0');
    }

    private static String general(BigDecimal rounded, int significant, boolean alternate) {
        int exponent = exponentOf(rounded);
        if (exponent < -4 || exponent >= significant) {
            return scientific(rounded, significant - 1, alternate, !alternate);
        }
        String text = fixed(rounded, significant - 1 - exponent, RoundingMode.UNNECESSARY, alternate);
        return alternate ? text : trimZeros(text);
    }

    private static int exponentOf(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    private static String trimZeros(String number) {
        return number.indexOf('.') < 0 ? number : StringUtils.stripEnd(StringUtils.stripEnd(number, "0"), ".");
    }

    private static String hexadecimal(double value, int precision, boolean alternate) {
        long fraction = Double.doubleToLongBits(value) & ((1L << MANTISSA_BITS) - 1);
        long mantissa = value >= Double.MIN_NORMAL ? fraction | 1L << MANTISSA_BITS : fraction;
        int exponent = value == 0 ? 0 : Math.max(Math.getExponent(value), Double.MIN_EXPONENT);
        if (precision != NO_PRECISION && precision < HEX_DIGITS) {
            int dropped = 4 * (HEX_DIGITS - precision);
            mantissa = (long) Math.rint(Math.scalb((double) mantissa, -dropped)) << dropped;
        }
        String all = StringUtils.leftPad(Long.toHexString(mantissa), HEX_DIGITS + 1, '0');
        String digits = precision == NO_PRECISION
                ? StringUtils.stripEnd(all.substring(1), "0")
                : StringUtils.rightPad(all.substring(1), precision, '0').substring(0, precision);
        return all.charAt(0)
                + (digits.isEmpty() && !alternate ? "" : ".")
                + digits
                + (exponent < 0 ? "p" : "p+")
                + exponent;
    }
}
