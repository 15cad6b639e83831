package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.swf.build.MorphBuilder;
import io.swfscript.swf.build.Pen;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.shape.FillStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The steps of a shape. They are kept until its end, since only then is it known whether it morphs. */
final class Drawing {
    private static final int BYTES_PER_STEP = 320;

    /** What steps draw on. */
    interface Canvas {
        /** The pens of the phases that outlines now go to. */
        List<Pen> pens();

        void selectPhases(int phases);

        void fill(int side, Fill fill);

        void stroke(LineStyleDraft.Stroke stroke);
    }

    private record Step(Span span, Consumer<Canvas> action) {}

    private final List<Step> steps = new ArrayList<>();

    void add(Arguments values, Consumer<Canvas> action) {
        values.run().budget().retain(BYTES_PER_STEP);
        steps.add(new Step(values.entrySpan(), action));
    }

    void drawOn(ShapeBuilder pen) {
        replay(new Canvas() {
            @Override
            public List<Pen> pens() {
                return List.of(pen);
            }

            @Override
            public void selectPhases(int phases) {
                throw new IllegalStateException("a plain shape has no phases");
            }

            @Override
            public void fill(int side, Fill fill) {
                FillStyle style = fill.isEmpty() ? null : fill.in(0, pen::imageId);
                var unused = side == 0 ? pen.fill0(style) : pen.fill1(style);
            }

            @Override
            public void stroke(LineStyleDraft.Stroke stroke) {
                pen.stroke(stroke.paint().isEmpty() ? null : stroke.in(0, pen::imageId));
            }
        });
    }

    void drawOn(MorphBuilder morph) {
        replay(new Canvas() {
            private List<Pen> pens = List.of(morph.start());

            @Override
            public List<Pen> pens() {
                return pens;
            }

            @Override
            public void selectPhases(int phases) {
                pens = phases == 2
                        ? List.of(morph.start(), morph.end())
                        : List.of(phases == 0 ? morph.start() : morph.end());
            }

            @Override
            public void fill(int side, Fill fill) {
                List<FillStyle> styles =
                        fill.isEmpty() ? null : List.of(fill.in(0, morph::imageId), fill.in(1, morph::imageId));
                var unused = side == 0 ? morph.fill0(styles) : morph.fill1(styles);
            }

            @Override
            public void stroke(LineStyleDraft.Stroke stroke) {
                morph.stroke(
                        stroke.paint().isEmpty()
                                ? null
                                : List.of(stroke.in(0, morph::imageId), stroke.in(1, morph::imageId)));
            }
        });
    }

    private void replay(Canvas canvas) {
        for (Step step : steps) {
            try {
                step.action().accept(canvas);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, step.span());
            }
        }
    }
}
