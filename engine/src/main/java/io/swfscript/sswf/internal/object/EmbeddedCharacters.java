package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.swf.build.Font;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The characters that a text field embeds of its font. */
final class EmbeddedCharacters {
    private static final int BYTES_PER_FIELD = 16 << 10;

    private record Listed(String characters, Span span) {}

    private final BitSet codes = new BitSet();
    private final List<Listed> listed = new ArrayList<>();
    private boolean limited;
    private boolean all;

    /** A range may have gaps in the font. A character that is named on its own should be there. */
    void addRanges(Arguments values) {
        String text = values.text(0);
        all |= text.equals("*");
        StringBuilder singles = new StringBuilder();
        for (int i = 0; i < text.length() && !all; i++) {
            if (i + 2 < text.length() && text.charAt(i + 1) == '-') {
                if (text.charAt(i) > text.charAt(i + 2)) {
                    throw new ScriptError("the range " + text.substring(i, i + 3) + " runs backward");
                }
                values.run().budget().scan(text.charAt(i + 2) - text.charAt(i));
                codes.set(text.charAt(i), text.charAt(i + 2) + 1);
                i += 2;
            } else {
                singles.append(text.charAt(i));
            }
        }
        add(singles.toString(), values.span());
    }

    void addCharacters(Arguments values) {
        add(values.text(0), values.span());
    }

    private void add(String characters, Span span) {
        limited = true;
        listed.add(new Listed(characters, span));
    }

    /** Adds the characters of a text that is shown, each of which the font must have. */
    void require(String text, Font font, Span span) {
        try {
            text.codePoints().filter(code -> !Character.isISOControl(code)).forEach(code -> {
                font.glyph(code);
                codes.set(code);
            });
        } catch (SwfException e) {
            throw ScriptError.locate(e, span);
        }
    }

    /** Null for all that the font has. */
    @Nullable
    BitSet finish(Font font, Completion object) {
        object.run().budget().retain(BYTES_PER_FIELD);
        for (Listed each : font.hasGlyphs() ? listed : List.<Listed>of()) {
            for (int code : each.characters()
                    .codePoints()
                    .filter(c -> !Character.isISOControl(c))
                    .distinct()
                    .toArray()) {
                try {
                    font.glyph(code);
                    codes.set(code);
                } catch (SwfException missing) {
                    object.run().warn(each.span(), String.valueOf(missing.getMessage()), null);
                }
            }
        }
        return limited && !all ? codes : null;
    }
}
