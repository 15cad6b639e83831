package io.swfscript.sswf.internal.syntax;

import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads numbers and strings. */
final class LiteralTokens {
    private static final String SIMPLE_ESCAPES = "abfnrtv\\\"'`?";
    private static final String SIMPLE_ESCAPED = "\007\b\f\n\r\t\013\\\"'`?";

    private LiteralTokens() {}

    static Token.@Nullable Match number(ParseInput input, int start) {
        if (!isDigit(input.at(start)) && !(input.at(start) == '.' && isDigit(input.at(start + 1)))) {
            return null;
        }
        if (input.at(start) == '0' && (input.at(start + 1) == 'x' || input.at(start + 1) == 'X')) {
            return hexadecimal(input, start);
        }
        int wholeEnd = skipDigits(input, start, 10, Integer.MAX_VALUE);
        int end = wholeEnd;
        // Two dots are a range.
        if (input.at(end) == '.' && input.at(end + 1) != '.') {
            end = skipDigits(input, end + 1, 10, Integer.MAX_VALUE);
        }
        if (input.at(end) == 'e' || input.at(end) == 'E') {
            int exponent = input.at(end + 1) == '+' || input.at(end + 1) == '-' ? end + 2 : end + 1;
            end = isDigit(input.at(exponent)) ? skipDigits(input, exponent, 10, Integer.MAX_VALUE) : end;
        }
        Span span = input.span(start, end);
        String digits = input.text().substring(start, end);
        return literal(end > wholeEnd ? (Object) real(digits, span) : (Object) integer(input, digits, span), span);
    }

    private static double real(String digits, Span span) {
        double value = Double.parseDouble(digits);
        if (Double.isInfinite(value)) {
            throw new ScriptError(span, "the number " + span.quote() + " is too large for a float");
        }
        return value;
    }

    private static int integer(ParseInput input, String digits, Span span) {
        if (digits.length() > 1 && digits.charAt(0) == '0') {
            if (StringUtils.containsAny(digits, '8', '9')) {
                throw new ScriptError(span, span.quote() + " is not an octal number")
                        .hint("a leading 0 makes a number octal");
            }
            return unsigned(digits, 8, span);
        }
        int value = unsigned(digits, 10, span);
        // The smallest integer can only be written as the negation of one that is too large.
        if (value < 0 && !(value == Integer.MIN_VALUE && isNegated(input, span.start()))) {
            throw tooLarge(span);
        }
        return value;
    }

    private static boolean isNegated(ParseInput input, int start) {
        return start > 0 && input.at(start - 1) == '-';
    }

    private static Token.Match hexadecimal(ParseInput input, int start) {
        int end = skipDigits(input, start + 2, 16, Integer.MAX_VALUE);
        if (end > start + 3 && WordTokens.wordAt(input, end - 1).equals("cm")) {
            end--;
            input.warnings()
                    .add(
                            input.span(start, end + 2),
                            "the 'c' is read as part of the unit 'cm', not as a digit",
                            "put a space before the unit");
        }
        Span span = input.span(start, end);
        if (end == start + 2) {
            throw new ScriptError(span, "expected hexadecimal digits after '0x'");
        }
        return literal(unsigned(input.text().substring(start + 2, end), 16, span), span);
    }

    private static int unsigned(String digits, int radix, Span span) {
        try {
            return Integer.parseUnsignedInt(digits, radix);
        } catch (NumberFormatException e) {
            throw tooLarge(span);
        }
    }

    private static ScriptError tooLarge(Span span) {
        return new ScriptError(span, "the integer " + span.quote() + " does not fit in 32 bits")
                .hint("add .0 to make it a float");
    }

    static Token.@Nullable Match string(ParseInput input, int start) {
        char quote = input.at(start);
        if (!isQuote(quote)) {
            return null;
        }
        StringBuilder value = new StringBuilder();
        int at = start + 1;
        while (input.at(at) != quote) {
            if (input.isEnd(at)) {
                throw new ScriptError(input.span(start, start + 1), "this string is never closed");
            }
            if (input.at(at) == '\\') {
                at = escape(input, at + 1, value);
            } else {
                value.append(input.at(at++));
            }
        }
        return literal(value.toString(), input.span(start, at + 1));
    }

    /** Reads what follows a backslash. What C does not know as an escape keeps its backslash. */
    private static int escape(ParseInput input, int start, StringBuilder value) {
        char first = input.at(start);
        int simple = SIMPLE_ESCAPES.indexOf(first);
        if (simple >= 0) {
            value.append(SIMPLE_ESCAPED.charAt(simple));
            return start + 1;
        }
        boolean hexadecimal = first == 'x' || first == 'u';
        int radix = hexadecimal ? 16 : 8;
        int from = hexadecimal ? start + 1 : start;
        int end = skipDigits(input, from, radix, first == 'u' ? 4 : first == 'x' ? 2 : 3);
        if (end == from || (first == 'u' && end < from + 4)) {
            value.append('\\');
            return start;
        }
        value.append((char) Integer.parseInt(input.text(), from, end, radix));
        return end;
    }

    static boolean isQuote(char c) {
        return c == '"' || c == '\'' || c == '`';
    }

    private static int skipDigits(ParseInput input, int start, int radix, int most) {
        int end = start;
        while (end - start < most && input.at(end) < 128 && Character.digit(input.at(end), radix) >= 0) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static Token.Match literal(Object value, Span span) {
        return new Token.Match(span.end(), new Expr.Literal(value, span));
    }
}
