package io.swfscript.swf.internal.read;

import static io.swfscript.swf.shape.ShapeRecord.StyleChange.KEEP;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.tag.DefineMorphShape;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Rect;
import java.util.ArrayList;
import java.util.List;

/** Decodes shapes, morph shapes and the outlines of glyphs. */
final class ShapeReader {
    private static final int BYTES_PER_RECORD = 40;

    private final SwfInput in;
    private final int form;
    private final List<ShapeRecord> records = new ArrayList<>();
    private int fillBits;
    private int lineBits;

    /** With a {@code form} of 1, records cannot bring new styles. */
    private ShapeReader(SwfInput in, int form) {
        this.in = in;
        this.form = form;
    }

    static Tag shape(SwfInput in, int form) {
        int id = in.u16();
        Rect bounds = TypeReader.rect(in);
        Rect edgeBounds = form == 4 ? TypeReader.rect(in) : bounds;
        boolean nonZeroWinding = form == 4 && (in.u8() & 4) != 0;
        StyleReader styles = new StyleReader(in, form, 1);
        List<FillStyle> fills = StyleReader.phase(styles.fills(), 0);
        List<LineStyle> lines = StyleReader.phase(styles.lines(), 0);
        return new DefineShape(
                id, new Shape(bounds, edgeBounds, fills, lines, new ShapeReader(in, form).records(), nonZeroWinding));
    }

    static Tag morph(SwfInput in, boolean second) {
        int id = in.u16();
        List<Rect> bounds = in.list(2, () -> TypeReader.rect(in));
        List<Rect> edgeBounds = second ? in.list(2, () -> TypeReader.rect(in)) : bounds;
        if (second) {
            in.u8();
        }
        in.u32();
        StyleReader styles = new StyleReader(in, second ? 4 : 3, 2);
        List<List<FillStyle>> fills = styles.fills();
        List<List<LineStyle>> lines = styles.lines();
        List<Shape> phases = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            List<ShapeRecord> records = outline(in);
            phases.add(new Shape(
                    bounds.get(i),
                    edgeBounds.get(i),
                    StyleReader.phase(fills, i),
                    StyleReader.phase(lines, i),
                    i == 0 ? records : withoutStyles(records)));
        }
        return new DefineMorphShape(id, phases.get(0), phases.get(1));
    }

    /** Some tools repeat style changes in a morph's end, where players ignore them. */
    private static List<ShapeRecord> withoutStyles(List<ShapeRecord> records) {
        return records.stream()
                .filter(record -> !(record instanceof ShapeRecord.StyleChange change && change.moveTo() == null))
                .map(record -> record instanceof ShapeRecord.StyleChange change
                        ? new ShapeRecord.StyleChange(change.moveTo(), KEEP, KEEP, KEEP)
                        : record)
                .toList();
    }

    static List<ShapeRecord> outline(SwfInput in) {
        return new ShapeReader(in, 1).records();
    }

    private List<ShapeRecord> records() {
        indexWidths();
        while (true) {
            in.take(BYTES_PER_RECORD);
            if (in.flag()) {
                records.add(edge());
                continue;
            }
            int flags = in.bits(5);
            if (flags == 0) {
                return records;
            }
            styleChange(flags);
        }
    }

    private void indexWidths() {
        in.align();
        fillBits = in.bits(4);
        lineBits = in.bits(4);
    }

    private ShapeRecord edge() {
        boolean straight = in.flag();
        int width = in.bits(4) + 2;
        if (!straight) {
            return new ShapeRecord.CurvedEdge(
                    in.signedBits(width), in.signedBits(width), in.signedBits(width), in.signedBits(width));
        }
        if (in.flag()) {
            return new ShapeRecord.StraightEdge(in.signedBits(width), in.signedBits(width));
        }
        return in.flag()
                ? new ShapeRecord.StraightEdge(0, in.signedBits(width))
                : new ShapeRecord.StraightEdge(in.signedBits(width), 0);
    }

    /** Where a record brings new styles, its indexes already pick from those. */
    private void styleChange(int flags) {
        int[] move = (flags & 1) != 0 ? TypeReader.sizedPair(in) : null;
        int fill0 = (flags & 2) != 0 ? in.bits(fillBits) : KEEP;
        int fill1 = (flags & 4) != 0 ? in.bits(fillBits) : KEEP;
        int line = (flags & 8) != 0 ? in.bits(lineBits) : KEEP;
        if ((flags & 16) != 0 && form > 1) {
            StyleReader styles = new StyleReader(in, form, 1);
            records.add(new ShapeRecord.NewStyles(
                    StyleReader.phase(styles.fills(), 0), StyleReader.phase(styles.lines(), 0)));
            indexWidths();
        }
        if ((flags & 15) != 0) {
            records.add(new ShapeRecord.StyleChange(
                    move == null ? null : new ShapeRecord.Point(move[0], move[1]), fill0, fill1, line));
        }
    }
}
