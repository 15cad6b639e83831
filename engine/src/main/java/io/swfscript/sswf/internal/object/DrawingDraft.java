package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.type.Rect;

/** What a shape and a glyph share: moves, outlines and bounds. */
abstract class DrawingDraft implements Draft {
    final Drawing drawing = new Drawing();
    final Phases<Rect> bounds = new Phases<>("rectangle");

    static <D extends DrawingDraft> void declareFields(ObjectType<D> type) {
        type.field(
                        Field.labelled("move/offset", "x, y").orNumbers().repeatable(),
                        DrawingDraft::move,
                        "Starts an outline, measured from the origin.")
                .field(
                        Field.object(Keyword.EDGES, Keyword.POINTS).repeatable(),
                        DrawingDraft::outline,
                        "Draws on from where the pen is.");
    }

    final void move(Arguments values) {
        double x = values.pixels(0);
        double y = values.pixels(1);
        drawing.add(values, canvas -> canvas.pens().forEach(pen -> pen.moveTo(x, y)));
    }

    final void outline(Arguments values) {
        Outline outline = values.object().content(Outline.class);
        Budget budget = values.run().budget();
        drawing.add(values, canvas -> canvas.pens().forEach(pen -> outline.drawOn(pen, budget)));
    }

    final void addBounds(Arguments values) {
        bounds.add(values.object().content(Rect.class));
    }

    static void warnIfOpen(ShapeBuilder pen, Completion object) {
        if (pen.hasOpenFill()) {
            object.run()
                    .warn(
                            object.head(),
                            "a filled outline of this shape is not closed",
                            "end its edges or points with close: 0, 0");
        }
    }
}
