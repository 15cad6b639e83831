package io.swfscript.apscript.internal.value;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.text.Decimals;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * APScript's {@code sprintf}. Its conversions are not C's: each converts its value, and a float's width counts the
 * digits before the point.
 */
public final class Formatter {
    private static final Pattern CONVERSION =
            Pattern.compile("%(-?)(0?)(\\d{0,9})(?:\\.(\\d{1,9}))?(S[hcf]|T[ds]|[sdDxXhbflt%])?");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.", Locale.ROOT);

    private final Heap heap;
    private final Matcher conversion;

    private Formatter(Heap heap, Matcher conversion) {
        this.heap = heap;
        this.conversion = conversion;
    }

    /** The first argument is the format. */
    public static String format(Heap heap, @Nullable Object[] arguments) {
        String format = heap.text(arguments[0]);
        Matcher conversion = CONVERSION.matcher(format);
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (int next = 1; conversion.find(); copied = conversion.end()) {
            String kind = conversion.group(5);
            if (kind == null) {
                throw new ScriptError("unknown conversion '"
                                + format.substring(conversion.start(), Math.min(conversion.end() + 1, format.length()))
                                + "' in the format")
                        .hint("the conversions are s Sh Sc Sf d D x h b f l t Td Ts; write %% for a percent sign");
            }
            if (!kind.equals("%") && next == arguments.length) {
                throw new ScriptError("the format needs a value for '" + conversion.group() + "'");
            }
            heap.budget().step(4);
            heap.budget().need(2 * Budget.bytesOfText(out.length()));
            out.append(format, copied, conversion.start())
                    .append(kind.equals("%") ? "%" : new Formatter(heap, conversion).convert(kind, arguments[next++]));
        }
        heap.allocateText((long) out.length() + format.length());
        return out.append(format, copied, format.length()).toString();
    }

    private String convert(String kind, @Nullable Object value) {
        heap.budget().need(2 * Budget.bytesOfText((long) width() + precision(0)));
        return switch (kind) {
            case "d" -> number(Long.toString(Values.toInteger(value)));
            case "D" -> number(Long.toString(Values.toInteger(value)).replaceAll("(?<=\\d)(?=(\\d{3})+$)", "."));
            case "x", "h" -> lowDigits(Long.toHexString(Values.toInteger(value)));
            case "X" -> lowDigits(Long.toHexString(Values.toInteger(value)).toUpperCase(Locale.ROOT));
            case "b" -> lowDigits(Long.toBinaryString(Values.toInteger(value)));
            case "f" -> real(Values.toFloat(value));
            case "l" -> padded(String.valueOf(Values.toBool(value)));
            case "t" -> padded(heap.text(new Time(Values.toInteger(value))));
            case "Td" -> padded(DAY.format(heap.local(new Time(Values.toInteger(value)))));
            case "Ts" -> padded(span(Values.toInteger(value)));
            default -> padded(escaped(kind, StringUtils.left(heap.text(value), precision(Integer.MAX_VALUE))));
        };
    }

    private String escaped(String kind, String text) {
        if (kind.equals("s")) {
            return text;
        }
        heap.budget().need(8 * Budget.bytesOfText(text.length()));
        heap.budget().step(text.length());
        return kind.equals("Sh") ? Escapes.html(text) : kind.equals("Sc") ? Escapes.c(text) : Escapes.uri(text);
    }

    private int width() {
        return conversion.group(3).isEmpty() ? 0 : Integer.parseInt(conversion.group(3));
    }

    private int precision(int fallback) {
        return conversion.group(4) == null ? fallback : Integer.parseInt(conversion.group(4));
    }

    private String padded(String text) {
        return conversion.group(1).isEmpty() ? StringUtils.leftPad(text, width()) : StringUtils.rightPad(text, width());
    }

    /** Zeros go after the sign. */
    private String number(String digits) {
        String sign = digits.startsWith("-") ? "-" : "";
        return conversion.group(2).isEmpty()
                ? padded(digits)
                : sign + StringUtils.leftPad(digits.substring(sign.length()), width() - sign.length(), '0');
    }

    private String lowDigits(String digits) {
        return width() == 0 ? digits : StringUtils.leftPad(StringUtils.right(digits, width()), width(), '0');
    }

    private String real(double value) {
        String text = Decimals.toFixed(value, precision(6));
        int point = text.contains(".") ? text.indexOf('.') : text.length();
        return conversion.group(1).isEmpty()
                ? number(text.substring(0, point)) + text.substring(point)
                : StringUtils.rightPad(text, width() + text.length() - point);
    }

    /** Days, hours, minutes and seconds, from the first that is not zero. */
    private static String span(long seconds) {
        long[] parts = {seconds / 86_400, seconds / 3600 % 24, seconds / 60 % 60, seconds % 60};
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] != 0 || !text.isEmpty() || i == parts.length - 1) {
                text.append(Math.abs(parts[i])).append("dhms".charAt(i));
            }
        }
        return (seconds < 0 ? "-" : "") + text;
    }
}
