package io.swfscript.swf.tag;

import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.Rect;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Static text. It is written as DefineText, or with a translucent color as DefineText2. */
public record DefineText(int id, Rect bounds, Matrix matrix, List<Run> runs) implements Tag {
    /** Glyphs in one style. What is null carries on from the run before; {@code height} only counts with a font. */
    public record Run(
            @Nullable Integer fontId,
            int height,
            @Nullable Color color,
            @Nullable Integer x,
            @Nullable Integer y,
            List<Glyph> glyphs) {
        public Run {
            Limit.TEXT_HEIGHT.check(height);
            Stream.of(x, y).filter(Objects::nonNull).forEach(Limit.TEXT_OFFSET::check);
            Limit.GLYPHS_IN_RUN.check(glyphs.size());
            glyphs = List.copyOf(glyphs);
        }
    }

    /** A glyph by its index in the font, and how many twips further the next one starts. */
    public record Glyph(int index, int advance) {
        public Glyph {
            Limit.GLYPH_COUNT.check(index);
            Limit.COORDINATE.check(advance);
        }
    }

    public DefineText {
        Limit.CHARACTER_ID.check(id);
        runs = List.copyOf(runs);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.BASIC.andIf(
                runs.stream()
                        .anyMatch(run -> run.color() != null && !run.color().isOpaque()),
                Feature.TRANSPARENCY);
    }
}
