package io.swfscript.swf.build;

import io.swfscript.swf.shape.ShapeRecord;
import java.util.List;

/** Turns lines and curves between absolute positions, in twips, into as many edges as their length needs. */
final class EdgeSplitter {
    private static final int LONGEST_EDGE = 0xFFFF;

    private EdgeSplitter() {}

    static void line(List<ShapeRecord> records, long dx, long dy) {
        long pieces = Math.max(1, (Math.max(Math.abs(dx), Math.abs(dy)) + LONGEST_EDGE - 1) / LONGEST_EDGE);
        for (long i = 0; i < pieces; i++) {
            records.add(new ShapeRecord.StraightEdge(
                    (int) (dx * (i + 1) / pieces - dx * i / pieces), (int) (dy * (i + 1) / pieces - dy * i / pieces)));
        }
    }

    /** Halves the curve until each part fits. Only the parts are rounded, so no error builds up. */
    static void curve(List<ShapeRecord> records, double x0, double y0, double cx, double cy, double x1, double y1) {
        long controlDx = Math.round(cx) - Math.round(x0);
        long controlDy = Math.round(cy) - Math.round(y0);
        long anchorDx = Math.round(x1) - Math.round(cx);
        long anchorDy = Math.round(y1) - Math.round(cy);
        if (fits(controlDx) && fits(controlDy) && fits(anchorDx) && fits(anchorDy)) {
            records.add(new ShapeRecord.CurvedEdge((int) controlDx, (int) controlDy, (int) anchorDx, (int) anchorDy));
            return;
        }
        double midX = (x0 + 2 * cx + x1) / 4;
        double midY = (y0 + 2 * cy + y1) / 4;
        curve(records, x0, y0, (x0 + cx) / 2, (y0 + cy) / 2, midX, midY);
        curve(records, midX, midY, (cx + x1) / 2, (cy + y1) / 2, x1, y1);
    }

    private static boolean fits(long delta) {
        return Math.abs(delta) <= LONGEST_EDGE;
    }
}
