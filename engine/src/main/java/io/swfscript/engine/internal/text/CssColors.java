package io.swfscript.engine.internal.text;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.type.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Colors as CSS writes them: by name or in hexadecimal. */
public final class CssColors {
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Map<String, Color> NAMED = load();

    private CssColors() {}

    /** By lower-case name. */
    public static Map<String, Color> named() {
        return NAMED;
    }

    /** The color of a name, #rgb, #rgba, #rrggbb or #rrggbbaa; else null. */
    public static @Nullable Color parse(String text) {
        if (!HEX.matcher(text).matches()) {
            return NAMED.get(text.toLowerCase(Locale.ROOT));
        }
        String digits =
                text.length() <= "#rgba".length() ? text.substring(1).replaceAll("\\w", "$0$0") : text.substring(1);
        byte[] levels = HexFormat.of().parseHex(digits + "ff");
        return new Color(levels[0] & 0xFF, levels[1] & 0xFF, levels[2] & 0xFF, levels[3] & 0xFF);
    }

    private static Map<String, Color> load() {
        Properties table = new Properties();
        try (InputStream in = requireNonNull(CssColors.class.getResourceAsStream("css-colors.properties"))) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Color> colors = new HashMap<>();
        for (String name : table.stringPropertyNames()) {
            colors.put(name, Color.ofRgb(Integer.parseInt(table.getProperty(name), 16)));
        }
        return Map.copyOf(colors);
    }
}
