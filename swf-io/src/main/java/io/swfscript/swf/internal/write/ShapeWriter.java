package io.swfscript.swf.internal.write;

import static io.swfscript.swf.internal.write.SwfOutput.signedBits;
import static io.swfscript.swf.internal.write.SwfOutput.unsignedBits;
import static io.swfscript.swf.shape.ShapeRecord.StyleChange.KEEP;

import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.ShapeRecord;
import java.util.List;

/** Encodes all of a shape's tag that follows the id. */
final class ShapeWriter {
    private static final int NARROWEST_EDGE_BITS = 2;
    private static final int USES_NON_SCALING_STROKES = 0x02;
    private static final int USES_SCALING_STROKES = 0x01;

    private final SwfOutput out;
    private final int fillBits;
    private final int lineBits;

    private ShapeWriter(Shape shape) {
        out = new SwfOutput(64 + 4 * shape.records().size());
        fillBits = unsignedBits(shape.fillStyles().size());
        lineBits = unsignedBits(shape.lineStyles().size());
    }

    static byte[] encode(Shape shape) {
        ShapeWriter writer = new ShapeWriter(shape);
        writer.boundsAndStyles(shape);
        writer.records(shape.records());
        return writer.out.toBytes();
    }

    private void boundsAndStyles(Shape shape) {
        ShapeForm form = ShapeForm.smallestFor(shape);
        TypeWriter.rect(out, shape.bounds());
        if (form == ShapeForm.DEFINE_SHAPE_4) {
            TypeWriter.rect(out, shape.edgeBounds());
            int flags = 0;
            for (LineStyle line : shape.lineStyles()) {
                boolean scales =
                        line.options().scalesHorizontally() && line.options().scalesVertically();
                flags |= scales ? USES_SCALING_STROKES : USES_NON_SCALING_STROKES;
            }
            out.u8(flags);
        }
        new StyleWriter(out, form).styles(shape.fillStyles(), shape.lineStyles());
    }

    private void records(List<ShapeRecord> records) {
        out.bits(4, fillBits);
        out.bits(4, lineBits);
        for (ShapeRecord record : records) {
            if (record instanceof ShapeRecord.StraightEdge edge) {
                straightEdge(edge.deltaX(), edge.deltaY());
            } else if (record instanceof ShapeRecord.CurvedEdge edge) {
                curvedEdge(edge);
            } else {
                styleChange((ShapeRecord.StyleChange) record);
            }
        }
        out.bits(6, 0);
        out.align();
    }

    private void styleChange(ShapeRecord.StyleChange change) {
        ShapeRecord.Point moveTo = change.moveTo();
        out.bits(2, 0);
        out.flag(change.lineStyle() != KEEP);
        out.flag(change.fillStyle1() != KEEP);
        out.flag(change.fillStyle0() != KEEP);
        out.flag(moveTo != null);
        if (moveTo != null) {
            TypeWriter.sizedPair(out, moveTo.x(), moveTo.y());
        }
        styleIndex(fillBits, change.fillStyle0());
        styleIndex(fillBits, change.fillStyle1());
        styleIndex(lineBits, change.lineStyle());
    }

    private void styleIndex(int width, int index) {
        if (index != KEEP) {
            out.bits(width, index);
        }
    }

    private void straightEdge(int dx, int dy) {
        int width = edgeHeader(true, signedBits(dx, dy));
        boolean diagonal = dx != 0 && dy != 0;
        out.flag(diagonal);
        if (diagonal) {
            out.bits(width, dx);
            out.bits(width, dy);
        } else {
            out.flag(dx == 0);
            out.bits(width, dx == 0 ? dy : dx);
        }
    }

    private void curvedEdge(ShapeRecord.CurvedEdge edge) {
        int width = edgeHeader(
                false,
                signedBits(edge.controlDeltaX(), edge.controlDeltaY(), edge.anchorDeltaX(), edge.anchorDeltaY()));
        out.bits(width, edge.controlDeltaX());
        out.bits(width, edge.controlDeltaY());
        out.bits(width, edge.anchorDeltaX());
        out.bits(width, edge.anchorDeltaY());
    }

    /** Starts an edge and returns the width of its fields. */
    private int edgeHeader(boolean straight, int neededBits) {
        int width = Math.max(NARROWEST_EDGE_BITS, neededBits);
        out.flag(true);
        out.flag(straight);
        out.bits(4, width - NARROWEST_EDGE_BITS);
        return width;
    }
}
