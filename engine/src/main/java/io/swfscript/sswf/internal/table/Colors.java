package io.swfscript.sswf.internal.table;

import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.engine.internal.text.CssColors;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.type.Color;
import org.jspecify.annotations.Nullable;

/** Recognizes a color in each form that can stand for one. */
public final class Colors {
    private Colors() {}

    /** Whether {@code value} is a color object, the script's or the host's. */
    public static boolean isColorObject(Object value) {
        return value instanceof SswfObject object ? object.keyword() == Keyword.COLOR : ofHost(value) != null;
    }

    static Color of(Object value) {
        if (value instanceof SswfObject object && object.keyword() == Keyword.COLOR) {
            return object.content(Color.class);
        }
        String text = value instanceof Number || value instanceof Boolean ? null : Values.stringOrNull(value);
        Color color = text != null ? CssColors.parse(text.strip()) : ofHost(value);
        if (color == null) {
            String guess = text == null
                    ? null
                    : Suggestions.didYouMean(text, CssColors.named().keySet());
            throw Values.expected("a color", value)
                    .hint(guess != null ? guess : "write color { r, g, b }, \"#rrggbb\" or a CSS name");
        }
        return color;
    }

    static @Nullable Color ofHost(Object value) {
        if (value instanceof Color color) {
            return color;
        }
        Integer argb = value instanceof Number || value instanceof String ? null : HostValues.argbOf(value);
        return argb == null ? null : new Color(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, argb >>> 24);
    }
}
