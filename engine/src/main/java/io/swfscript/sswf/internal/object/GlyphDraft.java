package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Outlines;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.build.Typeface;
import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Rect;
import java.util.List;

/** {@code glyph}. Its content is a {@link Glyph}. */
final class GlyphDraft extends DrawingDraft {
    /** A script's glyphs are drawn on a square of 1,024 twips, and a typeface's on a finer one. */
    static final double UNITS_PER_TWIP = Typeface.EM / 1024.0;

    static final ObjectType<GlyphDraft> TYPE = new ObjectType<>(
                    Keyword.GLYPH,
                    GlyphDraft::new,
                    "The outline of a character. Its origin is on the baseline, and the em square is 1,024 tw (51.2 px) high.")
            .field(Field.object(Keyword.RECTANGLE), GlyphDraft::addBounds, "The bounds, which are otherwise computed.")
            .fields(DrawingDraft::declareFields)
            .field(
                    Field.labelled("fill0", "fill style")
                            .orObject(Keyword.FILL_STYLE)
                            .repeatable(),
                    GlyphDraft::fill,
                    "An empty one leaves out the outlines that follow, and any other draws again. The color is always the text's.");

    /** An outline in a typeface's units. */
    record Glyph(Shape shape, boolean hasBounds) {}

    private void fill(Arguments values) {
        Fill given = values.content(0, Keyword.FILL_STYLE, Fill.class);
        Fill ink = given.isEmpty() ? given : new Fill(List.of(new FillStyle.Solid(Color.ofRgb(0))), null);
        drawing.add(values, canvas -> canvas.fill(0, ink));
    }

    @Override
    public Object finish(Completion object) {
        ShapeBuilder pen = Outlines.newPen();
        drawing.drawOn(pen);
        warnIfOpen(pen, object);
        Shape shape = Outlines.scaled(pen.build().records(), UNITS_PER_TWIP);
        if (bounds.isEmpty()) {
            return new Glyph(shape, false);
        }
        Rect box = bounds.get(0);
        // In twips times 20, each number of twips is that of pixels.
        Rect fine = Rect.ofPixels(box.xMin(), box.yMin(), box.xMax(), box.yMax());
        return new Glyph(new Shape(fine, fine, shape.fillStyles(), List.of(), shape.records()), true);
    }
}
