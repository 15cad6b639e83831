package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.build.Pen;
import java.util.List;

/**
 * The content of {@code edges} and {@code points}.
 *
 * @param relative whether each position is measured from the one before it, rather than from the shape's origin
 */
record Outline(boolean relative, List<Segment> segments) {
    private static final int BYTES_PER_RECORD = 48;

    /** A line or a curve. One that {@code closes} goes back to the start of the outline instead of to x and y. */
    record Segment(boolean curved, double controlX, double controlY, double x, double y, boolean closes, Span span) {}

    void drawOn(Pen pen, Budget budget) {
        budget.step(segments.size());
        for (Segment segment : segments) {
            int before = pen.recordCount();
            try {
                draw(segment, pen);
                budget.retain((long) BYTES_PER_RECORD * (pen.recordCount() - before));
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, segment.span());
            }
        }
    }

    private void draw(Segment segment, Pen pen) {
        // A line has a control point of (0, 0), so its end is measured from the pen.
        double controlX = relative ? pen.x() + segment.controlX() : segment.controlX();
        double controlY = relative ? pen.y() + segment.controlY() : segment.controlY();
        double x = relative ? controlX + segment.x() : segment.x();
        double y = relative ? controlY + segment.y() : segment.y();
        if (segment.curved() && segment.closes()) {
            pen.closeWithCurve(controlX, controlY);
        } else if (segment.curved()) {
            pen.curveTo(controlX, controlY, x, y);
        } else if (segment.closes()) {
            pen.close();
        } else {
            pen.lineTo(x, y);
        }
    }
}
