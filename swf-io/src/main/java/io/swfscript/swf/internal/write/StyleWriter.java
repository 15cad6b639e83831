package io.swfscript.swf.internal.write;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.StrokeOptions;
import io.swfscript.swf.type.SwfException;
import java.util.List;

/** Encodes fill styles, gradients and line styles. Each is given as a list: of one for a shape, of two for a morph. */
final class StyleWriter {
    private static final int EXTENDED_COUNT = 0xFF;
    private static final int SOLID = 0x00;
    private static final int LINEAR = 0x10;
    private static final int RADIAL = 0x12;
    private static final int FOCAL = 0x13;
    private static final int BITMAP = 0x40;

    private final SwfOutput out;
    private final ShapeForm form;

    StyleWriter(SwfOutput out, ShapeForm form) {
        this.out = out;
        this.form = form;
    }

    void styles(List<FillStyle> fills, List<LineStyle> lines) {
        count(fills.size());
        fills.forEach(fill -> fill(List.of(fill)));
        count(lines.size());
        lines.forEach(line -> line(List.of(line)));
    }

    void morphStyles(Shape start, Shape end) {
        count(start.fillStyles().size());
        for (int i = 0; i < start.fillStyles().size(); i++) {
            fill(List.of(start.fillStyles().get(i), end.fillStyles().get(i)));
        }
        count(start.lineStyles().size());
        for (int i = 0; i < start.lineStyles().size(); i++) {
            line(List.of(start.lineStyles().get(i), end.lineStyles().get(i)));
        }
    }

    private void count(int count) {
        out.u8(Math.min(count, EXTENDED_COUNT));
        if (count >= EXTENDED_COUNT) {
            out.u16(count);
        }
    }

    private void fill(List<FillStyle> phases) {
        FillStyle first = phases.get(0);
        if (phases.stream().anyMatch(phase -> phase.getClass() != first.getClass())) {
            throw new SwfException("a morph cannot change the type of a fill");
        }
        if (first instanceof FillStyle.Solid) {
            out.u8(SOLID);
            colors(phases);
        } else if (first instanceof FillStyle.Bitmap bitmap) {
            out.u8(BITMAP | (bitmap.repeating() ? 0 : 1) | (bitmap.smoothed() ? 0 : 2));
            out.u16(bitmap.bitmapId());
            phases.forEach(phase -> TypeWriter.matrix(out, ((FillStyle.Bitmap) phase).matrix()));
        } else {
            out.u8(first instanceof FillStyle.Linear ? LINEAR : first instanceof FillStyle.Radial ? RADIAL : FOCAL);
            gradients(phases.stream().map(FillStyle.Graded.class::cast).toList());
        }
    }

    private void colors(List<FillStyle> phases) {
        phases.forEach(phase -> TypeWriter.color(out, ((FillStyle.Solid) phase).color(), form.hasAlpha()));
    }

    private void gradients(List<FillStyle.Graded> phases) {
        phases.forEach(phase -> TypeWriter.matrix(out, phase.matrix()));
        Gradient first = phases.get(0).gradient();
        if (phases.stream()
                .anyMatch(phase ->
                        phase.gradient().stops().size() != first.stops().size())) {
            throw new SwfException("a morph cannot change the number of a gradient's stops");
        }
        out.bits(2, first.spread().code());
        out.bits(2, first.interpolation().code());
        out.bits(4, first.stops().size());
        out.align();
        for (int i = 0; i < first.stops().size(); i++) {
            for (FillStyle.Graded phase : phases) {
                out.u8(phase.gradient().stops().get(i).ratio());
                TypeWriter.color(out, phase.gradient().stops().get(i).color(), form.hasAlpha());
            }
        }
        for (FillStyle phase : phases) {
            if (phase instanceof FillStyle.Focal focal) {
                out.u16(focal.focalPoint());
            }
        }
    }

    private void line(List<LineStyle> phases) {
        phases.forEach(phase -> out.u16(phase.width()));
        List<FillStyle> paints = phases.stream().map(LineStyle::paint).toList();
        boolean solid = paints.stream().allMatch(FillStyle.Solid.class::isInstance);
        if (form == ShapeForm.DEFINE_SHAPE_4) {
            strokeOptions(phases.get(0).options(), !solid);
        }
        if (solid) {
            colors(paints);
        } else {
            fill(paints);
        }
    }

    private void strokeOptions(StrokeOptions options, boolean hasFill) {
        out.bits(2, options.startCap().code());
        out.bits(2, options.join().code());
        out.flag(hasFill);
        out.flag(!options.scalesHorizontally());
        out.flag(!options.scalesVertically());
        out.flag(options.pixelHinting());
        out.bits(5, 0);
        out.flag(options.noClose());
        out.bits(2, options.endCap().code());
        out.align();
        if (options.join() == StrokeOptions.Join.MITER) {
            out.u16(options.miterLimit());
        }
    }
}
