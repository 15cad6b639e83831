package io.swfscript.swf.internal.read;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.StrokeOptions;
import io.swfscript.swf.type.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Decodes fill and line styles. Each comes as a list of its phases: one for a shape, two for a morph. */
final class StyleReader {
    private static final int EXTENDED_COUNT = 0xFF;

    private final SwfInput in;
    private final int form;
    private final int phases;

    /** {@code form} is the number of the DefineShape whose styles these are like. */
    StyleReader(SwfInput in, int form, int phases) {
        this.in = in;
        this.form = form;
        this.phases = phases;
    }

    /** The styles of one phase. */
    static <T> List<T> phase(List<List<T>> styles, int phase) {
        return styles.stream().map(style -> style.get(phase)).toList();
    }

    List<List<FillStyle>> fills() {
        return in.list(count(), this::fill);
    }

    List<List<LineStyle>> lines() {
        return in.list(count(), this::line);
    }

    private int count() {
        int count = in.u8();
        return count == EXTENDED_COUNT && form > 1 ? in.u16() : count;
    }

    private List<FillStyle> fill() {
        int type = in.u8();
        if (type == 0) {
            return colors();
        }
        if (type >= 0x40 && type <= 0x43) {
            int id = in.u16();
            return in.list(
                    phases, () -> new FillStyle.Bitmap(id, TypeReader.matrix(in), (type & 1) == 0, (type & 2) == 0));
        }
        if (type != 0x10 && type != 0x12 && type != 0x13) {
            throw in.malformed("has a fill of the unknown type " + type);
        }
        List<Matrix> matrices = in.list(phases, () -> TypeReader.matrix(in));
        Gradient.Spread spread = TypeReader.constant(Gradient.Spread.values(), Gradient.Spread::code, in.bits(2));
        Gradient.Interpolation mixing =
                TypeReader.constant(Gradient.Interpolation.values(), Gradient.Interpolation::code, in.bits(2));
        List<List<Gradient.Stop>> stops = in.list(
                in.bits(4), () -> in.list(phases, () -> new Gradient.Stop(in.u8(), TypeReader.color(in, form >= 3))));
        List<FillStyle> fills = new ArrayList<>();
        for (int i = 0; i < phases; i++) {
            Gradient gradient = new Gradient(phase(stops, i), spread, mixing);
            fills.add(
                    switch (type) {
                        case 0x10 -> new FillStyle.Linear(gradient, matrices.get(i));
                        case 0x12 -> new FillStyle.Radial(gradient, matrices.get(i));
                        default -> new FillStyle.Focal(gradient, matrices.get(i), in.s16());
                    });
        }
        return fills;
    }

    private List<FillStyle> colors() {
        return in.list(phases, () -> new FillStyle.Solid(TypeReader.color(in, form >= 3)));
    }

    private List<LineStyle> line() {
        List<Integer> widths = in.list(phases, in::u16);
        int flags = form == 4 ? in.bits(16) : 0;
        StrokeOptions.Join join =
                TypeReader.constant(StrokeOptions.Join.values(), StrokeOptions.Join::code, flags >> 12 & 3);
        StrokeOptions options = new StrokeOptions(
                cap(flags >> 14),
                cap(flags & 3),
                join,
                join == StrokeOptions.Join.MITER ? in.u16() : 0,
                (flags & 0x400) == 0,
                (flags & 0x200) == 0,
                (flags & 0x100) != 0,
                (flags & 4) != 0);
        List<FillStyle> paints = (flags & 0x800) != 0 ? fill() : colors();
        return IntStream.range(0, phases)
                .mapToObj(i -> new LineStyle(widths.get(i), paints.get(i), options))
                .toList();
    }

    private static StrokeOptions.Cap cap(int code) {
        return TypeReader.constant(StrokeOptions.Cap.values(), StrokeOptions.Cap::code, code);
    }
}
