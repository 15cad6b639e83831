package io.swfscript.swf.internal.read;

import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.tag.Filter;
import io.swfscript.swf.type.Color;
import java.util.List;

/** Decodes a list of filters. */
final class FilterReader {
    private FilterReader() {}

    static List<Filter> read(SwfInput in) {
        return in.list(in.u8(), () -> filter(in));
    }

    private static Filter filter(SwfInput in) {
        int type = in.u8();
        return switch (type) {
            case 1 -> new Filter.Blur(in.u32(), in.u32(), in.u8() >> 3);
            case 5 -> convolution(in);
            case 6 -> new Filter.ColorMatrix(in.list(Filter.ColorMatrix.SIZE, in::f32));
            default -> light(in, TypeReader.constant(Filter.Kind.values(), Filter.Kind::code, type));
        };
    }

    private static Filter light(SwfInput in, Filter.Kind kind) {
        List<Color> colors = in.list(
                kind.hasGradient() ? in.u8() : kind == Filter.Kind.BEVEL ? 2 : 1, () -> TypeReader.color(in, true));
        List<Gradient.Stop> stops = colors.stream()
                .map(color -> new Gradient.Stop(kind.hasGradient() ? in.u8() : 0, color))
                .toList();
        boolean directed = kind != Filter.Kind.GLOW;
        return new Filter.Light(
                kind,
                stops,
                in.u32(),
                in.u32(),
                directed ? in.u32() : 0,
                directed ? in.u32() : 0,
                in.u16(),
                in.flag(),
                in.flag(),
                in.flag(),
                kind.hasOnTop() && in.flag(),
                in.bits(kind.hasOnTop() ? 4 : 5));
    }

    private static Filter convolution(SwfInput in) {
        int columns = in.u8();
        int rows = in.u8();
        float divisor = in.f32();
        float bias = in.f32();
        List<Float> weights = in.list(columns * rows, in::f32);
        Color edge = TypeReader.color(in, true);
        int flags = in.u8();
        return new Filter.Convolution(columns, rows, weights, divisor, bias, edge, (flags & 2) != 0, (flags & 1) != 0);
    }
}
