package io.swfscript.swf.build;

import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;

/** The smallest rectangle around the edges that it has seen, in twips. */
final class Extent {
    private double xMin = Double.POSITIVE_INFINITY;
    private double yMin = Double.POSITIVE_INFINITY;
    private double xMax = Double.NEGATIVE_INFINITY;
    private double yMax = Double.NEGATIVE_INFINITY;

    /** Takes in a point and all that lies within {@code margin} of it. */
    void point(double x, double y, double margin) {
        xMin = Math.min(xMin, x - margin);
        yMin = Math.min(yMin, y - margin);
        xMax = Math.max(xMax, x + margin);
        yMax = Math.max(yMax, y + margin);
    }

    /** Takes in a quadratic curve, which never reaches its control point. */
    void curve(int x0, int y0, int controlX, int controlY, int x1, int y1, double margin) {
        point(x0, y0, margin);
        point(x1, y1, margin);
        point(turningValue(x0, controlX, x1), turningValue(y0, controlY, y1), margin);
    }

    /** The coordinate at which a curve turns back, or its start if it does not. */
    private static double turningValue(double start, double control, double end) {
        double t = (start - control) / (start - 2 * control + end);
        return t > 0 && t < 1 ? start + t * (control - start) : start;
    }

    Rect toRect() {
        if (xMin > xMax) {
            return new Rect(0, 0, 0, 0);
        }
        return new Rect(
                Limit.COORDINATE.check((long) Math.floor(xMin)),
                Limit.COORDINATE.check((long) Math.floor(yMin)),
                Limit.COORDINATE.check((long) Math.ceil(xMax)),
                Limit.COORDINATE.check((long) Math.ceil(yMax)));
    }
}
