package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import org.jspecify.annotations.Nullable;

/** {@code shape}. Its content is a {@link Symbol}. */
final class ShapeDraft implements Draft {
    private static final LineStyle BOUNDS_LINE = LineStyle.ofPixels(1, Color.ofRgb(0xFF0000));
    private static final LineStyle ORIGIN_LINE = LineStyle.ofPixels(1, Color.ofRgb(0x0000FF));
    private static final double ORIGIN_ARM = 5;
    private static final int BYTES_PER_SHAPE = 512;
    private static final int BYTES_PER_STYLE = 256;

    static final ObjectType<ShapeDraft> TYPE = new ObjectType<>(
                    Keyword.SHAPE,
                    ShapeDraft::new,
                    "A drawing. Styles apply to the outlines that follow them, and all strokes lie above all fills.")
            .field(
                    Field.object(Keyword.RECTANGLE),
                    (draft, values) -> draft.bounds = values.object().content(Rect.class),
                    "The bounds. *Ours:* without it they are computed, strokes included.")
            .field(
                    Field.labelled("move/offset", "x, y").orNumbers().repeatable(),
                    (draft, values) -> draft.pen.moveTo(values.pixels(0), values.pixels(1)),
                    "Starts an outline, measured from the shape's origin.")
            .field(
                    Field.labelled("fill0", "fill style")
                            .orObject(Keyword.FILL_STYLE)
                            .repeatable(),
                    (draft, values) -> draft.pen.fill0(fill(values)),
                    "The fill. Where outlines of the same fill overlap, they leave a hole.")
            .field(
                    Field.labelled("fill1", "fill style").repeatable(),
                    (draft, values) -> draft.pen.fill1(fill(values)),
                    "The fill on the other side of an edge that two areas share.")
            .field(Field.object(Keyword.LINE_STYLE).repeatable(), ShapeDraft::stroke, "The stroke.")
            .field(
                    Field.object(Keyword.EDGES, Keyword.POINTS).repeatable(),
                    (draft, values) -> values.object()
                            .content(Outline.class)
                            .drawOn(draft.pen, values.run().budget()),
                    "Draws on from where the pen is.")
            .field(
                    Field.labelled("show_bounds", "flag"),
                    (draft, values) -> draft.showBounds = values.flag(0),
                    "Outlines the bounds in red.")
            .field(
                    Field.labelled("show_origin", "flag"),
                    (draft, values) -> draft.showOrigin = values.flag(0),
                    "Marks the origin with a blue cross.");

    private final ShapeBuilder pen = new ShapeBuilder();
    private @Nullable Rect bounds;
    private boolean showBounds;
    private boolean showOrigin;

    private static @Nullable FillStyle fill(Arguments values) {
        values.run().budget().retain(BYTES_PER_STYLE);
        return values.content(0, Keyword.FILL_STYLE, FillStyleDraft.Fill.class).style();
    }

    private void stroke(Arguments values) {
        values.run().budget().retain(BYTES_PER_STYLE);
        pen.stroke(values.object().content(LineStyleDraft.Stroke.class).style());
    }

    @Override
    public Object finish(Completion object) {
        object.run().budget().retain(BYTES_PER_SHAPE);
        if (pen.hasOpenFill()) {
            object.run()
                    .warn(
                            object.head(),
                            "a filled outline of this shape is not closed",
                            "end its edges or points with close: 0, 0");
        }
        drawGuides();
        Shape shape = bounds == null ? pen.build() : pen.build(bounds);
        if (shape.requiredFeature() == Feature.MANY_STYLES) {
            object.uses(Feature.MANY_STYLES, object.head());
        }
        return Symbol.of(shape);
    }

    private void drawGuides() {
        pen.fill0(null).fill1(null);
        if (showBounds) {
            Rect box = bounds == null ? pen.bounds() : bounds;
            double left = Limit.COORDINATE.decode(box.xMin());
            double top = Limit.COORDINATE.decode(box.yMin());
            double right = Limit.COORDINATE.decode(box.xMax());
            double bottom = Limit.COORDINATE.decode(box.yMax());
            pen.stroke(BOUNDS_LINE)
                    .moveTo(left, top)
                    .lineTo(right, top)
                    .lineTo(right, bottom)
                    .lineTo(left, bottom)
                    .close();
        }
        if (showOrigin) {
            pen.stroke(ORIGIN_LINE)
                    .moveTo(-ORIGIN_ARM, 0)
                    .lineTo(ORIGIN_ARM, 0)
                    .moveTo(0, -ORIGIN_ARM)
                    .lineTo(0, ORIGIN_ARM);
        }
    }
}
