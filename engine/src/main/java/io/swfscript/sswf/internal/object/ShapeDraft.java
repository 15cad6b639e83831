package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.MorphBuilder;
import io.swfscript.swf.build.Pen;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code shape}. Its content is a {@link Symbol}. */
final class ShapeDraft extends DrawingDraft {
    private static final LineStyle BOUNDS_LINE = LineStyle.ofPixels(1, Color.ofRgb(0xFF0000));
    private static final LineStyle ORIGIN_LINE = LineStyle.ofPixels(1, Color.ofRgb(0x0000FF));
    private static final double ORIGIN_ARM = 5;
    private static final int BYTES_PER_SHAPE = 512;

    static final ObjectType<ShapeDraft> TYPE = new ObjectType<>(
                    Keyword.SHAPE,
                    ShapeDraft::new,
                    "A drawing. Styles apply to the outlines that follow them, and all strokes lie above all fills.")
            .field(
                    Field.object(Keyword.RECTANGLE).repeatable(),
                    ShapeDraft::addBounds,
                    "The bounds; a second is for the end of a morph. *Ours:* without it they are computed, strokes included.")
            .fields(DrawingDraft::declareFields)
            .field(
                    Field.labelled("fill0", "fill style")
                            .orObject(Keyword.FILL_STYLE)
                            .repeatable(),
                    (draft, values) -> draft.fill(0, values),
                    "The fill. Where outlines of the same fill overlap, they leave a hole.")
            .field(
                    Field.labelled("fill1", "fill style").repeatable(),
                    (draft, values) -> draft.fill(1, values),
                    "The fill on the other side of an edge that two areas share.")
            .field(Field.object(Keyword.LINE_STYLE).repeatable(), ShapeDraft::stroke, "The stroke.")
            .field(
                    Field.labelled("morph", "phase").repeatable().needs(Feature.MORPH),
                    ShapeDraft::morph,
                    "Sends the moves and outlines that follow to the start (0, the default), the end (1) or both (2). *Ours:* the two may differ in their numbers of edges and outlines.")
            .field(
                    Field.labelled("show_bounds", "flag"),
                    (draft, values) -> draft.showBounds = values.flag(0),
                    "Outlines the bounds in red.")
            .field(
                    Field.labelled("show_origin", "flag"),
                    (draft, values) -> draft.showOrigin = values.flag(0),
                    "Marks the origin with a blue cross.");

    private boolean morphs;
    private boolean showBounds;
    private boolean showOrigin;

    private void fill(int side, Arguments values) {
        Fill fill = values.content(0, Keyword.FILL_STYLE, Fill.class);
        morphs |= fill.morphs();
        drawing.add(values, canvas -> canvas.fill(side, fill));
    }

    private void stroke(Arguments values) {
        LineStyleDraft.Stroke stroke = values.object().content(LineStyleDraft.Stroke.class);
        morphs |= stroke.morphs();
        drawing.add(values, canvas -> canvas.stroke(stroke));
    }

    private void morph(Arguments values) {
        int phases = values.integer(0);
        if (phases < 0 || phases > 2) {
            throw new ScriptError("'morph' is 0 for the start, 1 for the end or 2 for both, not " + phases);
        }
        morphs = true;
        drawing.add(values, canvas -> canvas.selectPhases(phases));
    }

    @Override
    public Object finish(Completion object) {
        object.run().budget().retain(BYTES_PER_SHAPE);
        if (!morphs && bounds.count() > 1) {
            throw new ScriptError("this shape has two rectangles, which only a morph can have");
        }
        object.uses(morphs ? Feature.MORPH : Feature.MANY_STYLES, object.head());
        return morphs ? morphSymbol() : plainSymbol(object);
    }

    private @Nullable Rect givenBounds(int phase) {
        return bounds.isEmpty() ? null : bounds.get(phase);
    }

    private Symbol plainSymbol(Completion object) {
        ShapeBuilder pen = new ShapeBuilder();
        drawing.drawOn(pen);
        warnIfOpen(pen, object);
        pen.fill0(null).fill1(null);
        if (showBounds) {
            Rect box = Objects.requireNonNullElseGet(givenBounds(0), pen::bounds);
            drawBox(pen.stroke(BOUNDS_LINE), box);
        }
        if (showOrigin) {
            drawCross(pen.stroke(ORIGIN_LINE));
        }
        return pen.toSymbol(givenBounds(0));
    }

    private Symbol morphSymbol() {
        MorphBuilder morph = new MorphBuilder();
        drawing.drawOn(morph);
        if (showBounds || showOrigin) {
            List<Shape> drawn = morph.build();
            morph.fill0(null).fill1(null).alignPhases();
            for (int phase = 0; phase < 2; phase++) {
                Pen pen = phase == 0 ? morph.start() : morph.end();
                if (showBounds) {
                    morph.stroke(List.of(BOUNDS_LINE, BOUNDS_LINE));
                    drawBox(
                            pen,
                            Objects.requireNonNullElse(
                                    givenBounds(phase), drawn.get(phase).bounds()));
                }
                if (showOrigin) {
                    morph.stroke(List.of(ORIGIN_LINE, ORIGIN_LINE));
                    drawCross(pen);
                }
            }
        }
        return morph.toSymbol(givenBounds(0), givenBounds(1));
    }

    private static void drawBox(Pen pen, Rect box) {
        double left = Limit.COORDINATE.decode(box.xMin());
        double top = Limit.COORDINATE.decode(box.yMin());
        double right = Limit.COORDINATE.decode(box.xMax());
        double bottom = Limit.COORDINATE.decode(box.yMax());
        pen.moveTo(left, top)
                .lineTo(right, top)
                .lineTo(right, bottom)
                .lineTo(left, bottom)
                .close();
    }

    private static void drawCross(Pen pen) {
        pen.moveTo(-ORIGIN_ARM, 0).lineTo(ORIGIN_ARM, 0).moveTo(0, -ORIGIN_ARM).lineTo(0, ORIGIN_ARM);
    }
}
