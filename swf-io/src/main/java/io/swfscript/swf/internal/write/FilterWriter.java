package io.swfscript.swf.internal.write;

import io.swfscript.swf.tag.Filter;
import java.util.List;

/** Encodes a list of filters. */
final class FilterWriter {
    private static final int BLUR = 1;
    private static final int CONVOLUTION = 5;
    private static final int COLOR_MATRIX = 6;

    private FilterWriter() {}

    static void write(SwfOutput out, List<Filter> filters) {
        out.u8(filters.size());
        for (Filter filter : filters) {
            if (filter instanceof Filter.Blur blur) {
                out.u8(BLUR);
                out.u32(blur.blurX());
                out.u32(blur.blurY());
                out.u8(blur.passes() << 3);
            } else if (filter instanceof Filter.Light light) {
                light(out, light);
            } else if (filter instanceof Filter.Convolution convolution) {
                convolution(out, convolution);
            } else {
                out.u8(COLOR_MATRIX);
                ((Filter.ColorMatrix) filter).values().forEach(out::f32);
            }
        }
    }

    private static void light(SwfOutput out, Filter.Light light) {
        Filter.Kind kind = light.kind();
        out.u8(kind.code());
        if (kind.hasGradient()) {
            out.u8(light.colors().size());
        }
        // The specification puts a bevel's shadow first, but players read the highlight first.
        light.colors().forEach(stop -> TypeWriter.color(out, stop.color(), true));
        if (kind.hasGradient()) {
            light.colors().forEach(stop -> out.u8(stop.ratio()));
        }
        out.u32(light.blurX());
        out.u32(light.blurY());
        if (kind != Filter.Kind.GLOW) {
            out.u32(light.angle());
            out.u32(light.distance());
        }
        out.u16(light.strength());
        out.flag(light.inner());
        out.flag(light.knockout());
        out.flag(light.showsObject());
        if (kind.hasOnTop()) {
            out.flag(light.onTop());
        }
        out.bits(kind.hasOnTop() ? 4 : 5, light.passes());
        out.align();
    }

    private static void convolution(SwfOutput out, Filter.Convolution filter) {
        out.u8(CONVOLUTION);
        out.u8(filter.columns());
        out.u8(filter.rows());
        out.f32(filter.divisor());
        out.f32(filter.bias());
        filter.weights().forEach(out::f32);
        TypeWriter.color(out, filter.edge(), true);
        out.bits(6, 0);
        out.flag(filter.clamps());
        out.flag(filter.preservesAlpha());
        out.align();
    }
}
