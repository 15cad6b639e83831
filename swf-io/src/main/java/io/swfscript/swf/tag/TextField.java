package io.swfscript.swf.tag;

import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfStrings;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All of a text field but its font's id. Lengths are twips.
 *
 * @param variable the variable that holds its text, or empty
 */
public record TextField(
        Rect bounds,
        Set<Flag> flags,
        int height,
        @Nullable Color color,
        @Nullable Integer maxLength,
        @Nullable Layout layout,
        String variable,
        @Nullable String text) {
    /** The switches of a field. */
    public enum Flag {
        WORD_WRAP(0x0040),
        MULTILINE(0x0020),
        PASSWORD(0x0010),
        READ_ONLY(0x0008),
        AUTO_SIZE(0x4000),
        NO_SELECT(0x1000),
        BORDER(0x0800),
        WAS_STATIC(0x0400),
        HTML(0x0200),
        USE_OUTLINES(0x0100);

        private final int mask;

        Flag(int mask) {
            this.mask = mask;
        }

        /** Its bit in a file. */
        public int mask() {
            return mask;
        }
    }

    /** The alignment is left 0, right 1, center 2 or justify 3. */
    public record Layout(int alignment, int leftMargin, int rightMargin, int indent, int leading) {
        public Layout {
            Limit.ALIGNMENT.check(alignment);
            Limit.TEXT_MARGIN.check(leftMargin);
            Limit.TEXT_MARGIN.check(rightMargin);
            Limit.TEXT_OFFSET.check(indent);
            Limit.TEXT_OFFSET.check(leading);
        }
    }

    public TextField {
        flags = Collections.unmodifiableSet(flags.isEmpty() ? EnumSet.noneOf(Flag.class) : EnumSet.copyOf(flags));
        Limit.TEXT_HEIGHT.check(height);
        if (maxLength != null) {
            Limit.TEXT_LENGTH.check(maxLength);
        }
        SwfStrings.check("the variable's name", variable);
        SwfStrings.check("the text", text == null ? "" : text);
    }

    public Feature requiredFeature() {
        return Feature.TEXT_FIELD
                .andIf(flags.contains(Flag.HTML), Feature.HTML_TEXT)
                .andIf(flags.contains(Flag.AUTO_SIZE), Feature.AUTO_SIZE)
                .and(SwfStrings.requiredFeature(variable + (text == null ? "" : text)));
    }
}
