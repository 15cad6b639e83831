package io.swfscript.swf.internal.write;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.StrokeOptions;
import io.swfscript.swf.type.Matrix;
import java.util.List;

/** Encodes fill styles, gradients and line styles. */
final class StyleWriter {
    private static final int EXTENDED_COUNT = 0xFF;
    private static final int SOLID = 0x00;
    private static final int LINEAR = 0x10;
    private static final int RADIAL = 0x12;
    private static final int FOCAL = 0x13;

    private final SwfOutput out;
    private final ShapeForm form;

    StyleWriter(SwfOutput out, ShapeForm form) {
        this.out = out;
        this.form = form;
    }

    void styles(List<FillStyle> fills, List<LineStyle> lines) {
        count(fills.size());
        fills.forEach(this::fill);
        count(lines.size());
        lines.forEach(this::line);
    }

    private void count(int count) {
        out.u8(Math.min(count, EXTENDED_COUNT));
        if (count >= EXTENDED_COUNT) {
            out.u16(count);
        }
    }

    private void fill(FillStyle style) {
        if (style instanceof FillStyle.Solid solid) {
            out.u8(SOLID);
            TypeWriter.color(out, solid.color(), form.hasAlpha());
        } else if (style instanceof FillStyle.Linear linear) {
            gradient(LINEAR, linear.matrix(), linear.gradient());
        } else if (style instanceof FillStyle.Radial radial) {
            gradient(RADIAL, radial.matrix(), radial.gradient());
        } else if (style instanceof FillStyle.Focal focal) {
            gradient(FOCAL, focal.matrix(), focal.gradient());
            out.u16(focal.focalPoint());
        } else {
            throw new AssertionError(style);
        }
    }

    private void gradient(int type, Matrix matrix, Gradient gradient) {
        out.u8(type);
        TypeWriter.matrix(out, matrix);
        out.bits(2, gradient.spread().code());
        out.bits(2, gradient.interpolation().code());
        out.bits(4, gradient.stops().size());
        for (Gradient.Stop stop : gradient.stops()) {
            out.u8(stop.ratio());
            TypeWriter.color(out, stop.color(), form.hasAlpha());
        }
    }

    private void line(LineStyle style) {
        out.u16(style.width());
        if (form == ShapeForm.DEFINE_SHAPE_4) {
            strokeOptions(style.options(), !(style.paint() instanceof FillStyle.Solid));
        }
        if (style.paint() instanceof FillStyle.Solid solid) {
            TypeWriter.color(out, solid.color(), form.hasAlpha());
        } else {
            fill(style.paint());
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
        if (options.join() == StrokeOptions.Join.MITER) {
            out.u16(options.miterLimit());
        }
    }
}
