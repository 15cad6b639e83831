package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.StrokeOptions;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** {@code line style}. Its content is a {@link Stroke}. */
final class LineStyleDraft implements Draft {
    private static final Choices<StrokeOptions.Cap> CAPS =
            Choices.of("cap", StrokeOptions.Cap.values(), StrokeOptions.Cap::code);
    private static final Choices<StrokeOptions.Join> JOINS =
            Choices.of("join", StrokeOptions.Join.values(), StrokeOptions.Join::code);
    private static final double DEFAULT_MITER_LIMIT = 3;

    static final ObjectType<LineStyleDraft> TYPE = new ObjectType<>(
                    Keyword.LINE_STYLE,
                    LineStyleDraft::new,
                    "The stroke of an outline. It needs a width and a color or fill style. An empty one turns stroking off.")
            .field(
                    Field.labelled("width", "width [, end width]").orNumbers(),
                    (draft, values) -> IntStream.range(0, values.count())
                            .forEach(i -> draft.widths.add(values.encoded(i, Unit.Dimension.LENGTH, Limit.LINE_WIDTH))),
                    "Players draw at least one pixel. A second is for the end of a morph.")
            .field(
                    Field.object(Keyword.COLOR).repeatable(),
                    (draft, values) -> draft.colors.add(values.color(0)),
                    "The color of the line; two for a morph.")
            .field(
                    Field.object(Keyword.FILL_STYLE).needs(Feature.LINE_FILL),
                    LineStyleDraft::fill,
                    "Paints the line, in place of a color.")
            .field(
                    Field.labelled("caps", "start [, end]").needs(Feature.LINE_CAPS),
                    LineStyleDraft::caps,
                    "The ends: " + CAPS + ".")
            .field(
                    Field.labelled("join", "kind [, miter limit]").needs(Feature.LINE_JOIN),
                    LineStyleDraft::join,
                    "The corners: " + JOINS + ". The miter limit is 3 by default.")
            .field(
                    Field.labelled("scale", "horizontally [, vertically]").needs(Feature.LINE_SCALING),
                    LineStyleDraft::scale,
                    "Whether the width scales with the shape; true by default.")
            .field(
                    Field.labelled("pixel_hinting", "flag").needs(Feature.LINE_PIXEL_HINTING),
                    (draft, values) -> draft.pixelHinting = values.flag(0),
                    "Snaps the line to whole pixels.")
            .field(
                    Field.labelled("no_close", "flag").needs(Feature.LINE_NO_CLOSE),
                    (draft, values) -> draft.noClose = values.flag(0),
                    "Gives a closed outline two caps instead of a join.");

    /** A stroke, or with an empty paint the absence of one. */
    record Stroke(Phases<Integer> widths, Fill paint, StrokeOptions options) {
        boolean morphs() {
            return widths.count() == 2 || paint.morphs();
        }

        LineStyle in(int phase, ToIntFunction<Symbol> imageIds) {
            return new LineStyle(widths.get(phase), paint.in(phase, imageIds), options);
        }
    }

    private final Phases<Integer> widths = new Phases<>("width");
    private final Phases<Color> colors = new Phases<>("color");
    private Fill paint = Fill.NONE;
    private StrokeOptions.Cap startCap = StrokeOptions.Cap.ROUND;
    private StrokeOptions.Cap endCap = StrokeOptions.Cap.ROUND;
    private StrokeOptions.Join join = StrokeOptions.Join.ROUND;
    private int miterLimit;
    private boolean scalesHorizontally = true;
    private boolean scalesVertically = true;
    private boolean pixelHinting;
    private boolean noClose;

    private void fill(Arguments values) {
        paint = values.object().content(Fill.class);
        if (paint.isEmpty()) {
            throw new ScriptError("a line cannot be painted with an empty fill style");
        }
    }

    private void caps(Arguments values) {
        startCap = values.choice(0, CAPS);
        endCap = values.choice(values.last(), CAPS);
    }

    private void join(Arguments values) {
        join = values.choice(0, JOINS);
        if (join == StrokeOptions.Join.MITER) {
            miterLimit = Limit.MITER_LIMIT.encode(values.count() == 2 ? values.ratio(1) : DEFAULT_MITER_LIMIT);
        } else if (values.count() == 2) {
            throw values.error(1, "only a miter join has a limit");
        }
    }

    private void scale(Arguments values) {
        scalesHorizontally = values.flag(0);
        scalesVertically = values.flag(values.last());
    }

    @Override
    public Object finish(Completion object) {
        StrokeOptions options = new StrokeOptions(
                startCap, endCap, join, miterLimit, scalesHorizontally, scalesVertically, pixelHinting, noClose);
        if (!colors.isEmpty()) {
            if (!paint.isEmpty()) {
                throw new ScriptError("a line style takes a color or a fill style, not both");
            }
            paint = new Fill(
                    IntStream.range(0, colors.count())
                            .<FillStyle>mapToObj(phase -> new FillStyle.Solid(colors.get(phase)))
                            .toList(),
                    null);
        }
        if (widths.isEmpty() != paint.isEmpty() || (widths.isEmpty() && !options.equals(StrokeOptions.DEFAULT))) {
            throw new ScriptError("this line style needs a " + (widths.isEmpty() ? "width" : "color"));
        }
        return new Stroke(widths, paint, options);
    }
}
