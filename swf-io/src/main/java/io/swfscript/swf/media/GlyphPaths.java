package io.swfscript.swf.media;

import io.swfscript.swf.build.Outlines;
import io.swfscript.swf.build.Pen;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.build.Typeface;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Limit;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.GeneralPath;
import java.awt.geom.PathIterator;

/** Draws a font's paths with the lines and quadratic curves that SWF has. */
final class GlyphPaths {
    /** In the pen's pixels, of which the em square has 1,024. */
    private static final double TOLERANCE = 0.25;

    private static final int MOST_HALVINGS = 8;

    private GlyphPaths() {}

    /** Fonts have y pointing up. */
    static Shape toShape(GeneralPath path, double unitsPerEm) {
        double scale = Limit.COORDINATE.decode(Typeface.EM) / unitsPerEm;
        ShapeBuilder pen = Outlines.newPen();
        double[] p = new double[6];
        for (PathIterator steps = path.getPathIterator(AffineTransform.getScaleInstance(scale, -scale));
                !steps.isDone();
                steps.next()) {
            switch (steps.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> pen.close().moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> pen.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> pen.curveTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO ->
                    cubic(pen, new CubicCurve2D.Double(pen.x(), pen.y(), p[0], p[1], p[2], p[3], p[4], p[5]), 0);
                default -> pen.close();
            }
        }
        return pen.close().build();
    }

    /** The nearest quadratic strays from a cubic by at most √3/36 of its third difference. */
    private static void cubic(Pen pen, CubicCurve2D.Double curve, int halvings) {
        double error = Math.sqrt(3)
                / 36
                * StrictMath.hypot(
                        curve.x2 - 3 * curve.ctrlx2 + 3 * curve.ctrlx1 - curve.x1,
                        curve.y2 - 3 * curve.ctrly2 + 3 * curve.ctrly1 - curve.y1);
        if (error <= TOLERANCE || halvings == MOST_HALVINGS) {
            pen.curveTo(
                    (3 * (curve.ctrlx1 + curve.ctrlx2) - curve.x1 - curve.x2) / 4,
                    (3 * (curve.ctrly1 + curve.ctrly2) - curve.y1 - curve.y2) / 4,
                    curve.x2,
                    curve.y2);
            return;
        }
        CubicCurve2D.Double first = new CubicCurve2D.Double();
        CubicCurve2D.Double second = new CubicCurve2D.Double();
        curve.subdivide(first, second);
        cubic(pen, first, halvings + 1);
        cubic(pen, second, halvings + 1);
    }
}
