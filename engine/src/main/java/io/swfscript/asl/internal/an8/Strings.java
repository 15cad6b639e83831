package io.swfscript.asl.internal.an8;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Strings as project files write them. A backslash protects a character or starts its code in two hexadecimal
 * digits; in a wide string, in 3 or 6 octal ones.
 */
public final class Strings {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\p{XDigit}{2})|(.))", Pattern.DOTALL);
    private static final Pattern WIDE_ESCAPE = Pattern.compile("\\\\(?:([01][0-7]{5}|[0-7]{3})|(.))", Pattern.DOTALL);

    private Strings() {}

    public static String encode(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                quoted.append('\\').append(HexFormat.of().toHexDigits((byte) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }

    static String decode(String quoted) {
        boolean wide = quoted.startsWith("L");
        return (wide ? WIDE_ESCAPE : ESCAPE)
                .matcher(quoted.substring(wide ? 2 : 1, quoted.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group(2)
                                : Character.toString(Integer.parseInt(escape.group(1), wide ? 8 : 16))));
    }
}
