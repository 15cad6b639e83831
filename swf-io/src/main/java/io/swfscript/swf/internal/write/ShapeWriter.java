package io.swfscript.swf.internal.write;

import static io.swfscript.swf.internal.write.SwfOutput.signedBits;
import static io.swfscript.swf.internal.write.SwfOutput.unsignedBits;
import static io.swfscript.swf.shape.ShapeRecord.StyleChange.KEEP;

import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.tag.DefineMorphShape;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.type.SwfException;
import java.util.List;

/** Encodes shapes, morph shapes and the outlines of glyphs. */
final class ShapeWriter {
    private static final int NARROWEST_EDGE_BITS = 2;
    private static final int USES_WINDING_RULE = 0x04;
    private static final int USES_NON_SCALING_STROKES = 0x02;
    private static final int USES_SCALING_STROKES = 0x01;

    private final SwfOutput out;
    private final ShapeForm form;
    private int fillBits;
    private int lineBits;

    private ShapeWriter(SwfOutput out, ShapeForm form) {
        this.out = out;
        this.form = form;
    }

    /** All of a shape's tag that follows the id. */
    static byte[] encode(Shape shape) {
        SwfOutput out = new SwfOutput(64 + 4 * shape.records().size());
        ShapeWriter writer = new ShapeWriter(out, ShapeForm.smallestFor(shape));
        writer.bounds(List.of(shape));
        new StyleWriter(out, writer.form).styles(shape.fillStyles(), shape.lineStyles());
        writer.records(shape.fillStyles().size(), shape.lineStyles().size(), shape.records());
        return out.toBytes();
    }

    static TagCode morph(SwfOutput out, DefineMorphShape tag) {
        Shape start = tag.start();
        boolean second = ShapeForm.smallestFor(start) == ShapeForm.DEFINE_SHAPE_4;
        ShapeWriter writer = new ShapeWriter(out, second ? ShapeForm.DEFINE_SHAPE_4 : ShapeForm.DEFINE_SHAPE_3);
        out.u16(tag.id());
        writer.bounds(List.of(start, tag.end()));
        out.u32(0);
        int afterOffset = out.size();
        new StyleWriter(out, writer.form).morphStyles(start, tag.end());
        writer.records(start.fillStyles().size(), start.lineStyles().size(), start.records());
        out.setU32(afterOffset - Integer.BYTES, out.size() - afterOffset);
        writer.records(0, 0, tag.end().records());
        return second ? TagCode.DEFINE_MORPH_SHAPE_2 : TagCode.DEFINE_MORPH_SHAPE;
    }

    /** A glyph has one fill, which is the text's color. */
    static void glyph(SwfOutput out, List<ShapeRecord> outline) {
        boolean stroked = outline.stream()
                .anyMatch(record -> record instanceof ShapeRecord.StyleChange change && change.lineStyle() > 0);
        new ShapeWriter(out, ShapeForm.DEFINE_SHAPE).records(1, stroked ? 1 : 0, outline);
    }

    private void bounds(List<Shape> phases) {
        phases.forEach(shape -> TypeWriter.rect(out, shape.bounds()));
        if (form == ShapeForm.DEFINE_SHAPE_4) {
            phases.forEach(shape -> TypeWriter.rect(out, shape.edgeBounds()));
            int flags = phases.get(0).nonZeroWinding() ? USES_WINDING_RULE : 0;
            for (LineStyle line : phases.get(0).lineStyles()) {
                boolean scales =
                        line.options().scalesHorizontally() && line.options().scalesVertically();
                flags |= scales ? USES_SCALING_STROKES : USES_NON_SCALING_STROKES;
            }
            out.u8(flags);
        }
    }

    private void records(int fillCount, int lineCount, List<ShapeRecord> records) {
        indexWidths(fillCount, lineCount);
        for (ShapeRecord record : records) {
            if (record instanceof ShapeRecord.StraightEdge edge) {
                straightEdge(edge.deltaX(), edge.deltaY());
            } else if (record instanceof ShapeRecord.CurvedEdge edge) {
                curvedEdge(edge);
            } else if (record instanceof ShapeRecord.NewStyles layer) {
                newStyles(layer);
            } else {
                styleChange((ShapeRecord.StyleChange) record);
            }
        }
        out.bits(6, 0);
        out.align();
    }

    private void indexWidths(int fillCount, int lineCount) {
        fillBits = unsignedBits(fillCount);
        lineBits = unsignedBits(lineCount);
        out.bits(4, fillBits);
        out.bits(4, lineBits);
    }

    private void newStyles(ShapeRecord.NewStyles layer) {
        out.bits(6, 0b010000);
        out.align();
        new StyleWriter(out, form).styles(layer.fillStyles(), layer.lineStyles());
        indexWidths(layer.fillStyles().size(), layer.lineStyles().size());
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
        if (unsignedBits(Math.max(index, 0)) > width) {
            throw new SwfException("an outline picks style " + index + ", which it does not have");
        }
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
