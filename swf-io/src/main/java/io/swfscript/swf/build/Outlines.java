package io.swfscript.swf.build;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import java.util.List;

/** Redraws shapes as the outlines of glyphs. */
public final class Outlines {
    private static final FillStyle INK = new FillStyle.Solid(Color.ofRgb(0));

    private Outlines() {}

    /** A pen for a glyph, whose one fill is the text's color. */
    public static ShapeBuilder newPen() {
        return new ShapeBuilder().fill0(INK);
    }

    /** The outlines of {@code records} at another size. Those that have no fill, where others do, are left out. */
    public static Shape scaled(List<ShapeRecord> records, double factor) {
        boolean anyFill = records.stream()
                .anyMatch(record -> record instanceof ShapeRecord.StyleChange change
                        && Math.max(change.fillStyle0(), change.fillStyle1()) > 0);
        ShapeBuilder pen = newPen();
        double scale = factor * Limit.COORDINATE.decode(1);
        int[] fills = new int[2];
        for (ShapeRecord record : records) {
            boolean draws = !anyFill || (fills[0] > 0) != (fills[1] > 0);
            if (record instanceof ShapeRecord.StyleChange change) {
                fills[0] = change.fillStyle0() < 0 ? fills[0] : change.fillStyle0();
                fills[1] = change.fillStyle1() < 0 ? fills[1] : change.fillStyle1();
                if (change.moveTo() != null) {
                    pen.moveTo(change.moveTo().x() * scale, change.moveTo().y() * scale);
                }
            } else if (record instanceof ShapeRecord.StraightEdge edge) {
                double x = pen.x() + edge.deltaX() * scale;
                double y = pen.y() + edge.deltaY() * scale;
                pen = draws ? pen.lineTo(x, y) : pen.moveTo(x, y);
            } else if (record instanceof ShapeRecord.CurvedEdge edge) {
                double controlX = pen.x() + edge.controlDeltaX() * scale;
                double controlY = pen.y() + edge.controlDeltaY() * scale;
                double x = controlX + edge.anchorDeltaX() * scale;
                double y = controlY + edge.anchorDeltaY() * scale;
                pen = draws ? pen.curveTo(controlX, controlY, x, y) : pen.moveTo(x, y);
            }
        }
        return pen.build();
    }
}
