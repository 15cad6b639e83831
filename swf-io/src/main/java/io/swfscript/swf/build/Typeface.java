package io.swfscript.swf.build;

import io.swfscript.swf.shape.Shape;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The glyphs and measures of a font, in units of which the em square has {@link #EM}. Threads may share it. */
public interface Typeface {
    int EM = 20_480;

    /** Has no glyphs, so the player takes a font of the viewer's machine. */
    Typeface DEVICE = new Table(Map.of(), Map.of(), null);

    /**
     * One character. The baseline is at y = 0, with y pointing down.
     *
     * @param shape null for a space that only advances; its styles do not count, only where it is filled
     * @param advance null if the font does not say
     */
    record Glyph(@Nullable Shape shape, @Nullable Integer advance) {}

    /** Distances above and below the baseline, and between lines. */
    record Metrics(int ascent, int descent, int leading) {}

    @Nullable
    Glyph glyph(int code);

    /** All characters that it has. The caller may change the set. */
    BitSet codes();

    /** What to add to the advance of {@code first} when {@code second} follows. */
    int kerning(int first, int second);

    @Nullable
    Metrics metrics();

    /** A typeface of given glyphs. Kernings are by the two characters as a string. */
    record Table(
            Map<Integer, Glyph> glyphs,
            Map<String, Integer> kernings,
            @Override @Nullable Metrics metrics) implements Typeface {
        public Table {
            glyphs = Map.copyOf(glyphs);
            kernings = Map.copyOf(kernings);
        }

        @Override
        public @Nullable Glyph glyph(int code) {
            return glyphs.get(code);
        }

        @Override
        public BitSet codes() {
            BitSet codes = new BitSet();
            glyphs.keySet().forEach(codes::set);
            return codes;
        }

        @Override
        public int kerning(int first, int second) {
            return kernings.isEmpty()
                    ? 0
                    : kernings.getOrDefault(Character.toString(first) + Character.toString(second), 0);
        }
    }
}
