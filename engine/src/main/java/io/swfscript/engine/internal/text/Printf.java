package io.swfscript.engine.internal.text;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import java.math.BigDecimal;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** C's {@code sprintf}. Widths and precisions of strings count characters, not bytes. */
public final class Printf {
    /** The values to format, counted from 0. Each method throws {@link ScriptError} for a value of the wrong type. */
    public interface Arguments {
        int count();

        /** An Integer or a Long. */
        Number integer(int index);

        /** A Double or a BigDecimal. */
        Number real(int index);

        String text(int index);

        int character(int index);
    }

    private static final String FLAGS = "-+ #0'";

    private final String format;
    private final Arguments arguments;
    private final Budget budget;
    private final StringBuilder out = new StringBuilder();
    private int at;
    private int nextArgument;
    private int argumentsUsed;

    // The conversion being written.
    private String flags = "";
    private long width;
    private int precision;

    public Printf(String format, Arguments arguments, Budget budget) {
        this.format = format;
        this.arguments = arguments;
        this.budget = budget;
    }

    public String format() {
        budget.allocateText(format.length());
        while (at < format.length()) {
            char c = format.charAt(at++);
            if (c == '%') {
                conversion();
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** How many arguments {@link #format} reached. */
    public int argumentsUsed() {
        return argumentsUsed;
    }

    private void conversion() {
        int start = at - 1;
        int position = position();
        flags = skip(FLAGS);
        readWidthAndPrecision();
        String length = skip("hlLjzt");
        if (at == format.length()) {
            throw new ScriptError("the format ends in the middle of '" + format.substring(start) + "'")
                    .hint("write %% for a percent sign");
        }
        char conversion = format.charAt(at++);
        budget.step(1);
        // The builder and the finished string both hold the text.
        budget.allocateText(2 * (width + (conversion == 's' ? 0 : Math.max(precision, 0))));
        switch (conversion) {
            case '%' -> out.append('%');
            case 'd', 'i', 'u', 'o', 'x', 'X' -> integer(conversion, length, arguments.integer(take(position)));
            case 'f', 'F', 'e', 'E', 'g', 'G', 'a', 'A' -> real(conversion, arguments.real(take(position)));
            case 'c' -> pad("", Character.toString(arguments.character(take(position))), false);
            case 's' -> string(arguments.text(take(position)));
            default ->
                throw new ScriptError("unknown conversion '" + StringUtils.abbreviate(format.substring(start, at), 20)
                                + "' in the format")
                        .hint("the conversions are d i u o x X f F e E g G a A c s; write %% for a percent sign");
        }
    }

    private void readWidthAndPrecision() {
        width = count();
        if (width < 0) {
            flags += "-";
            width = -width;
        }
        precision = FloatFormat.NO_PRECISION;
        if (peek() == '.') {
            at++;
            precision = (int) Math.max(FloatFormat.NO_PRECISION, count());
        }
    }

    /** The index that {@code n$} names, or -1. */
    private int position() {
        int start = at;
        long number = digits();
        if (number > 0 && peek() == '$') {
            at++;
            return (int) number - 1;
        }
        at = start;
        return -1;
    }

    private long count() {
        if (peek() != '*') {
            return digits();
        }
        at++;
        return Math.max(
                -Integer.MAX_VALUE,
                Math.min(Integer.MAX_VALUE, arguments.integer(take(position())).longValue()));
    }

    private long digits() {
        long number = 0;
        while (peek() >= '0' && peek() <= '9') {
            number = Math.min(Integer.MAX_VALUE, number * 10 + format.charAt(at++) - '0');
        }
        return number;
    }

    private String skip(String characters) {
        int start = at;
        while (characters.indexOf(peek()) >= 0) {
            at++;
        }
        return format.substring(start, at);
    }

    private char peek() {
        return at < format.length() ? format.charAt(at) : '\0';
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    private int take(int position) {
        int index = position >= 0 ? position : nextArgument++;
        if (index >= arguments.count()) {
            throw new ScriptError("the format needs value number " + (index + 1) + ", but "
                    + (arguments.count() == 1 ? "1 is" : arguments.count() + " are") + " given");
        }
        argumentsUsed = Math.max(argumentsUsed, index + 1);
        return index;
    }

    private void integer(char conversion, String length, Number number) {
        int bits = switch (length) {
            case "hh" -> Byte.SIZE;
            case "h" -> Short.SIZE;
            default -> number instanceof Long || length.equals("ll") || length.equals("j") ? Long.SIZE : Integer.SIZE;
        };
        boolean signed = conversion == 'd' || conversion == 'i';
        long shifted = number.longValue() << (Long.SIZE - bits);
        long value = signed ? shifted >> (Long.SIZE - bits) : shifted >>> (Long.SIZE - bits);
        int radix = conversion == 'o' ? 8 : conversion == 'x' || conversion == 'X' ? 16 : 10;
        boolean negative = signed && value < 0;
        String digits = precision == 0 && value == 0 ? "" : Long.toUnsignedString(negative ? -value : value, radix);
        digits = StringUtils.leftPad(digits, precision, '0');
        if (has('#') && radix == 8 && !digits.startsWith("0")) {
            digits = "0" + digits;
        }
        String prefix = signed ? sign(negative) : has('#') && radix == 16 && value != 0 ? "0x" : "";
        pad(inCaseOf(conversion, prefix), inCaseOf(conversion, digits), precision == FloatFormat.NO_PRECISION);
    }

    private void real(char conversion, Number number) {
        double value = number.doubleValue();
        char kind = Character.toLowerCase(conversion);
        BigDecimal decimal = number instanceof BigDecimal exact ? exact.abs() : null;
        String digits = FloatFormat.magnitude(kind, Math.abs(value), decimal, precision, has('#'));
        String prefix = sign(Double.compare(value, 0.0) < 0) + (kind == 'a' && Double.isFinite(value) ? "0x" : "");
        budget.allocateText(digits.length());
        pad(inCaseOf(conversion, prefix), inCaseOf(conversion, digits), Double.isFinite(value));
    }

    private void string(String text) {
        budget.allocateText(2L * text.length());
        boolean cut = precision != FloatFormat.NO_PRECISION && text.codePointCount(0, text.length()) > precision;
        pad("", cut ? text.substring(0, text.offsetByCodePoints(0, precision)) : text, false);
    }

    private String sign(boolean negative) {
        return negative ? "-" : has('+') ? "+" : has(' ') ? " " : "";
    }

    private static String inCaseOf(char conversion, String text) {
        return Character.isUpperCase(conversion) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private void pad(String prefix, String body, boolean zerosAllowed) {
        int missing = (int) Math.max(0, width - prefix.length() - body.codePointCount(0, body.length()));
        if (has('-')) {
            out.append(prefix).append(body).append(" ".repeat(missing));
        } else if (has('0') && zerosAllowed) {
            out.append(prefix).append("0".repeat(missing)).append(body);
        } else {
            out.append(" ".repeat(missing)).append(prefix).append(body);
        }
    }
}
