package io.swfscript.swf.tag;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import io.swfscript.swf.type.SwfStrings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * DefineFont2, whose em square is 1,024 units, or with {@code highResolution} DefineFont3, whose square is 20,480.
 *
 * @param flags the constants here, combined
 * @param glyphs in ascending order of their codes; none for a device font
 */
public record DefineFont(
        int id,
        boolean highResolution,
        int flags,
        int language,
        String name,
        List<Glyph> glyphs,
        @Nullable Layout layout)
        implements Tag {
    public static final int BOLD = 0x01;
    public static final int ITALIC = 0x02;
    public static final int WIDE_CODES = 0x04;
    public static final int ANSI = 0x10;
    public static final int SMALL_TEXT = 0x20;
    public static final int SHIFT_JIS = 0x40;
    public static final int ALL_FLAGS = BOLD | ITALIC | WIDE_CODES | ANSI | SMALL_TEXT | SHIFT_JIS;

    /** One character. */
    public record Glyph(int code, List<ShapeRecord> outline) {
        public Glyph {
            Limit.CHARACTER_CODE.check(code);
            outline = List.copyOf(outline);
        }
    }

    /** What a text field needs to set lines. There is an advance and a rectangle for each glyph. */
    public record Layout(
            int ascent, int descent, int leading, List<Integer> advances, List<Rect> bounds, List<Kerning> kernings) {
        public Layout {
            Stream.concat(Stream.of(ascent, descent, leading), advances.stream())
                    .forEach(Limit.FONT_METRIC::check);
            Limit.KERNING_PAIRS.check(kernings.size());
            advances = List.copyOf(advances);
            bounds = List.copyOf(bounds);
            kernings = List.copyOf(kernings);
        }
    }

    /** A change to the advance of the first character when the second follows. */
    public record Kerning(int first, int second, int adjustment) {
        public Kerning {
            Limit.FONT_METRIC.check(adjustment);
        }
    }

    public DefineFont {
        Limit.CHARACTER_ID.check(id);
        Limit.FONT_LANGUAGE.check(language);
        Limit.FONT_NAME_LENGTH.check(SwfStrings.check("the font's name", name).getBytes(UTF_8).length);
        Limit.GLYPH_COUNT.check(glyphs.size());
        glyphs = List.copyOf(glyphs);
        flags &= ALL_FLAGS;
        flags |= highResolution || glyphs.stream().anyMatch(glyph -> glyph.code() > 0xFF) ? WIDE_CODES : 0;
        if (layout != null
                && (layout.advances().size() != glyphs.size() || layout.bounds().size() != glyphs.size())) {
            throw new SwfException("a font's layout needs an advance and bounds for each glyph");
        }
    }

    @Override
    public Feature requiredFeature() {
        return Feature.NAMED_FONT
                .andIf(language != 0, Feature.FONT_LANGUAGE)
                .and(SwfStrings.requiredFeature(name))
                .andIf(glyphs.stream().anyMatch(glyph -> glyph.code() > 127), Feature.UNICODE_TEXT)
                .andIf(highResolution, Feature.HIGH_RESOLUTION_FONT);
    }
}
