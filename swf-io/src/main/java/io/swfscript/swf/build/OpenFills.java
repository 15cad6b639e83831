package io.swfscript.swf.build;

import io.swfscript.swf.shape.ShapeRecord;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds filled outlines that do not close. In a closed outline, an even number of edges meet at every point. */
final class OpenFills {
    private record LooseEnd(int fillStyle, long x, long y) {}

    private final Set<LooseEnd> looseEnds = new HashSet<>();
    private long x;
    private long y;
    private int fill0;
    private int fill1;

    private OpenFills() {}

    static boolean existIn(List<ShapeRecord> records) {
        OpenFills pen = new OpenFills();
        records.forEach(pen::follow);
        pen.toggleEnds();
        return !pen.looseEnds.isEmpty();
    }

    private void follow(ShapeRecord record) {
        if (record instanceof ShapeRecord.StraightEdge edge) {
            x += edge.deltaX();
            y += edge.deltaY();
        } else if (record instanceof ShapeRecord.CurvedEdge edge) {
            x += edge.controlDeltaX() + edge.anchorDeltaX();
            y += edge.controlDeltaY() + edge.anchorDeltaY();
        } else if (record instanceof ShapeRecord.StyleChange change) {
            toggleEnds();
            if (change.moveTo() != null) {
                x = change.moveTo().x();
                y = change.moveTo().y();
            }
            fill0 = change.fillStyle0() == ShapeRecord.StyleChange.KEEP ? fill0 : change.fillStyle0();
            fill1 = change.fillStyle1() == ShapeRecord.StyleChange.KEEP ? fill1 : change.fillStyle1();
            toggleEnds();
        }
    }

    private void toggleEnds() {
        for (int fill : new int[] {fill0, fill1}) {
            LooseEnd end = new LooseEnd(fill, x, y);
            if (fill != 0 && !looseEnds.remove(end)) {
                looseEnds.add(end);
            }
        }
    }
}
