package io.swfscript.swf.build;

import io.swfscript.swf.shape.ShapeRecord;

/**
 * An edge of one phase of a morph, between exact positions in twips, with the numbers of its styles. A line's control
 * point is its middle.
 */
record MorphEdge(
        double x0,
        double y0,
        double cx,
        double cy,
        double x1,
        double y1,
        boolean curved,
        int fill0,
        int fill1,
        int line) {
    /** The edge shrunk to a point. */
    MorphEdge collapsedTo(double x, double y) {
        return new MorphEdge(x, y, x, y, x, y, false, fill0, fill1, line);
    }

    /** The {@code index}th of {@code count} equal parts. */
    MorphEdge part(int index, int count) {
        double from = (double) index / count;
        double to = (index + 1.0) / count;
        return new MorphEdge(
                blend(x0, cx, x1, from, from),
                blend(y0, cy, y1, from, from),
                blend(x0, cx, x1, from, to),
                blend(y0, cy, y1, from, to),
                blend(x0, cx, x1, to, to),
                blend(y0, cy, y1, to, to),
                curved,
                fill0,
                fill1,
                line);
    }

    /** The curve's polar form: its point for equal parameters, and the control point between two. */
    private static double blend(double start, double control, double end, double s, double t) {
        return start * (1 - s) * (1 - t) + control * (s * (1 - t) + t * (1 - s)) + end * s * t;
    }

    /** An upper bound. */
    double length() {
        return StrictMath.hypot(cx - x0, cy - y0) + StrictMath.hypot(x1 - cx, y1 - cy);
    }

    ShapeRecord toRecord(boolean asCurve) {
        return asCurve
                ? new ShapeRecord.CurvedEdge(delta(x0, cx), delta(y0, cy), delta(cx, x1), delta(cy, y1))
                : new ShapeRecord.StraightEdge(delta(x0, x1), delta(y0, y1));
    }

    private static int delta(double from, double to) {
        return (int) (Math.round(to) - Math.round(from));
    }
}
