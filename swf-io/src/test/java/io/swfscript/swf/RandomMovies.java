package io.swfscript.swf;

import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.build.ActionSource;
import io.swfscript.swf.build.Controls;
import io.swfscript.swf.build.Font;
import io.swfscript.swf.build.Handler;
import io.swfscript.swf.build.Library;
import io.swfscript.swf.build.MorphBuilder;
import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.Outlines;
import io.swfscript.swf.build.Pen;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.TextBuilder;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.build.Typeface;
import io.swfscript.swf.media.Bitmaps;
import io.swfscript.swf.media.Picture;
import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.StrokeOptions;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.CsmTextSettings;
import io.swfscript.swf.tag.DefineBitsLossless;
import io.swfscript.swf.tag.DefineSound;
import io.swfscript.swf.tag.Filter;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.Metadata;
import io.swfscript.swf.tag.ScriptLimits;
import io.swfscript.swf.tag.SoundInfo;
import io.swfscript.swf.tag.TextField;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.Rect;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Makes a movie with some of everything from a seed. */
final class RandomMovies {
    private final Random random;
    private final List<Symbol> visible = new ArrayList<>();

    RandomMovies(int seed) {
        random = new Random(seed * 7919L);
    }

    Movie movie() {
        for (int i = 0; i < 6; i++) {
            visible.add(symbol());
        }
        TimelineBuilder main = timeline().background(Color.ofRgb(random.nextInt()));
        if (random.nextBoolean()) {
            main.export(Map.of("shared", pick(visible)))
                    .define(new Library("other.swf", Map.of("x", Symbol.Kind.SPRITE))
                            .symbols()
                            .get("x"));
        }
        MovieBuilder builder = new MovieBuilder()
                .versions(1 + random.nextInt(9), 255)
                .protect(random.nextBoolean())
                .frameRate(random.nextInt(120) / 2.0);
        if (random.nextBoolean()) {
            builder.compression(Compression.DEFAULT)
                    .describedBy(new Metadata("<a>é</a>"))
                    .describedBy(new ScriptLimits(number(16), number(16)));
        }
        return builder.build(main.build());
    }

    private TimelineBuilder timeline() {
        TimelineBuilder timeline = new TimelineBuilder();
        for (int i = random.nextInt(12); i > 0; i--) {
            Symbol symbol = pick(visible);
            switch (random.nextInt(8)) {
                case 0 -> timeline.showFrames(1 + random.nextInt(3));
                case 1 -> timeline.remove(random.nextInt(3));
                case 2 -> timeline.actions(actions()).label(new FrameLabel("l" + i, random.nextBoolean()));
                case 3 ->
                    timeline.sound(
                            Symbol.of(new DefineSound(
                                    0,
                                    3,
                                    pick(DefineSound.RATES),
                                    true,
                                    random.nextBoolean(),
                                    1,
                                    Bytes.copyOf(new byte[4]))),
                            new SoundInfo(
                                    false,
                                    random.nextBoolean(),
                                    maybe(number(30)),
                                    maybe(number(30)),
                                    maybe(number(16)),
                                    some(() -> new SoundInfo.Point(number(30), number(15), number(15)))));
                default ->
                    timeline.place(
                            random.nextInt(3),
                            symbol,
                            appearance(),
                            symbol.kind() == Symbol.Kind.SPRITE
                                    ? some(() -> new Handler(1 << random.nextInt(17), 0, actions()))
                                    : List.of());
            }
        }
        return timeline;
    }

    private Symbol symbol() {
        return switch (visible.isEmpty() ? 0 : random.nextInt(6)) {
            case 0 -> shape();
            case 1 -> morph();
            case 2 -> Symbol.of(timeline().build());
            case 3 ->
                Controls.button(
                        random.nextBoolean(),
                        some(() -> new Controls.State(1 + random.nextInt(15), number(8), pick(visible), appearance())),
                        some(() -> new Handler(
                                random.nextBoolean() ? 8 : number(9),
                                random.nextBoolean() ? 0 : number(7),
                                actions())));
            case 4 ->
                new TextBuilder()
                        .font(font())
                        .color(color())
                        .height(number(8))
                        .append("a\n" + "ab".repeat(1 + number(7)), null)
                        .toSymbol(matrix(), null, maybe(new CsmTextSettings(0, true, 1, 2, 3)));
            default ->
                Controls.textField(
                        new TextField(
                                Rect.ofPixels(0, 0, 9, 9),
                                Set.of(pick(List.of(TextField.Flag.values()))),
                                number(12),
                                maybe(color()),
                                maybe(number(16)),
                                maybe(new TextField.Layout(2, 1, 2, -3, -4)),
                                "v",
                                maybe("é")),
                        font(),
                        null,
                        null);
        };
    }

    private Font font() {
        ShapeBuilder pen = Outlines.newPen();
        draw(pen, 500);
        Typeface.Glyph glyph = new Typeface.Glyph(pen.build(), number(14));
        return new Font(
                new Typeface.Table(Map.of(97, glyph, 98, glyph, 0x416, glyph), Map.of("ab", -200), null),
                Font.Description.named(random.nextBoolean() ? "" : "Name"));
    }

    private Symbol shape() {
        ShapeBuilder pen = new ShapeBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            pen.fill0(maybe(fill(random.nextInt(5), pen::imageId)))
                    .fill1(maybe(fill(0, pen::imageId)))
                    .stroke(maybe(line(options())));
            draw(pen, 5000);
        }
        return pen.toSymbol(null);
    }

    private Symbol morph() {
        MorphBuilder morph = new MorphBuilder();
        int kind = random.nextInt(4);
        StrokeOptions options = options();
        morph.fill0(List.of(fill(kind, morph::imageId), fill(kind, morph::imageId)))
                .stroke(maybe(List.of(line(options), line(options))));
        draw(morph.start(), 5000);
        draw(morph.end(), 5000);
        return morph.toSymbol(null, null);
    }

    private void draw(Pen pen, double size) {
        pen.moveTo(random.nextDouble() * size, random.nextDouble() * size);
        for (int i = random.nextInt(4); i >= 0; i--) {
            pen.lineTo(random.nextGaussian() * size, 3)
                    .curveTo(random.nextGaussian() * size, 1, 2, random.nextGaussian() * size);
        }
        pen.close();
    }

    private FillStyle fill(int kind, ToIntFunction<Symbol> imageIds) {
        Gradient ramp = new Gradient(
                List.of(new Gradient.Stop(number(8), color()), new Gradient.Stop(number(8), color())),
                Gradient.Spread.PAD,
                Gradient.Interpolation.NORMAL);
        return switch (kind) {
            case 0 -> new FillStyle.Solid(color());
            case 1 -> new FillStyle.Linear(ramp, matrix());
            case 2 -> new FillStyle.Radial(ramp, matrix());
            case 3 -> new FillStyle.Focal(ramp, matrix(), number(8) - 128);
            default ->
                new FillStyle.Bitmap(
                        imageIds.applyAsInt(image()), matrix(), random.nextBoolean(), random.nextBoolean());
        };
    }

    private Symbol image() {
        BufferedImage image = new BufferedImage(
                1 + random.nextInt(5),
                2,
                random.nextBoolean() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, random.nextInt());
        Picture picture = Picture.of(image, bytes -> {});
        return Symbol.of(
                random.nextBoolean()
                        ? Bitmaps.jpeg(picture, null)
                        : Bitmaps.lossless(picture, maybe(DefineBitsLossless.Format.RGB_32), bytes -> {}));
    }

    private StrokeOptions options() {
        return random.nextInt(4) > 0
                ? StrokeOptions.DEFAULT
                : new StrokeOptions(
                        StrokeOptions.Cap.SQUARE,
                        StrokeOptions.Cap.NONE,
                        StrokeOptions.Join.MITER,
                        number(10),
                        false,
                        true,
                        true,
                        true);
    }

    private LineStyle line(StrokeOptions options) {
        return new LineStyle(number(10), new FillStyle.Solid(color()), options);
    }

    private Appearance appearance() {
        Appearance plain = Appearance.of(matrix());
        return random.nextInt(3) > 0
                ? plain
                : new Appearance(
                        matrix(),
                        maybe(ColorTransform.flat(color())),
                        maybe(number(16)),
                        maybe("n"),
                        maybe(number(16)),
                        maybe(pick(List.of(BlendMode.values()))),
                        maybe(true),
                        maybe(some(this::filter)));
    }

    private Filter filter() {
        Gradient.Stop stop = new Gradient.Stop(0, color());
        return pick(List.of(
                new Filter.Blur(number(20), number(20), number(5)),
                new Filter.Light(Filter.Kind.GLOW, List.of(stop), 1, 2, 0, 0, 3, true, false, true, false, 31),
                new Filter.Light(Filter.Kind.BEVEL, List.of(stop, stop), 1, 2, -4, 5, 3, false, true, true, true, 15),
                new Filter.Light(
                        Filter.Kind.GRADIENT_GLOW,
                        List.of(stop, new Gradient.Stop(9, color())),
                        1,
                        2,
                        4,
                        5,
                        3,
                        false,
                        true,
                        true,
                        true,
                        1),
                new Filter.Convolution(2, 1, List.of(1f, -2f), 3, 4, color(), true, false),
                new Filter.ColorMatrix(Collections.nCopies(20, 0.5f))));
    }

    private ActionSource actions() {
        return ActionSource.of(ActionBlock.assemble(some(() -> random.nextBoolean()
                ? new Action.Plain(Opcode.STOP)
                : new Action.Push(List.of(new Operand.Real(random.nextGaussian()))))));
    }

    private Matrix matrix() {
        return random.nextBoolean()
                ? Matrix.translation(-number(20), number(9))
                : new Matrix(number(18), -number(18), number(18), -number(18), number(20), 0);
    }

    private Color color() {
        return new Color(number(8), number(8), number(8), random.nextInt(4) > 0 ? 255 : number(8));
    }

    /** Of up to so many bits, with small ones as likely as large. */
    private int number(int bits) {
        return random.nextInt(1 << random.nextInt(bits + 1));
    }

    private <T> T maybe(T value) {
        return random.nextBoolean() ? value : null;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> List<T> some(Supplier<T> element) {
        return Stream.generate(element).limit(random.nextInt(3)).toList();
    }
}
