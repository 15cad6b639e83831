package io.swfscript.swf.build;

import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.tag.DefineFontName;
import io.swfscript.swf.tag.DefineGlyphs;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Defines a font in the smallest form that serves its uses in one movie. */
final class FontTags {
    /** How many units of DefineFont3 make one of the earlier forms. */
    static final int COARSENESS = 20;

    private static final int MOST_KERNED_GLYPHS = 600;
    private static final int MOST_KERNING_PAIRS = 0xFFFF;
    private static final int MOST_RECORDS_IN_FIRST_FORM = 4000;

    private final Font font;
    private final Font.Description description;
    private final GlyphUse use;
    private final int[] codes;
    private final List<Typeface.Glyph> glyphs;
    private final int version;
    private final int scale;

    FontTags(Font font, Font.Description description, Linker linker) {
        this.font = font;
        this.description = description;
        this.use = linker.glyphUse(font);
        this.codes = linker.glyphOrder(font);
        this.glyphs = IntStream.of(codes).mapToObj(font::glyph).toList();
        this.version = linker.version();
        this.scale = version >= Feature.HIGH_RESOLUTION_FONT.version() && measuresFitFinely() ? 1 : COARSENESS;
    }

    /** At high resolution, a measure of more than 1.6 em would overflow. */
    private boolean measuresFitFinely() {
        Typeface.Metrics metrics = font.metrics();
        return IntStream.concat(
                        IntStream.of(metrics.ascent(), metrics.descent(), metrics.leading()),
                        glyphs.stream().mapToInt(glyph -> Font.advanceOf(glyph, null)))
                .allMatch(measure -> measure == (short) measure);
    }

    List<Tag> tags(int id) {
        List<Shape> shapes = glyphs.stream().map(this::shapeOf).toList();
        boolean withLayout = !glyphs.isEmpty() && (use.byCode() || description.keepsLayout());
        List<Tag> tags = new ArrayList<>();
        if (!withLayout && fitsFirstForm(shapes)) {
            tags.add(new DefineGlyphs(id, shapes.stream().map(Shape::records).toList()));
        } else {
            tags.add(new DefineFont(
                    id,
                    scale == 1,
                    description.flags() | (version >= Feature.UNICODE_TEXT.version() ? DefineFont.WIDE_CODES : 0),
                    description.language(),
                    description.name(),
                    IntStream.range(0, codes.length)
                            .mapToObj(i ->
                                    new DefineFont.Glyph(codes[i], shapes.get(i).records()))
                            .toList(),
                    withLayout ? layout(shapes) : null));
        }
        if (description.displayName() != null || description.copyright() != null) {
            tags.add(new DefineFontName(
                    id,
                    Objects.toString(description.displayName(), description.name()),
                    Objects.toString(description.copyright(), "")));
        }
        return tags;
    }

    /**
     * The first form has no codes, so text in it cannot be selected or searched. It is used only where the version is
     * that low anyway.
     */
    private boolean fitsFirstForm(List<Shape> shapes) {
        return version < Feature.NAMED_FONT.version()
                && !use.byCode()
                && !shapes.isEmpty()
                && description.equals(Font.Description.named(""))
                && shapes.stream().mapToInt(shape -> shape.records().size() + 1).sum() <= MOST_RECORDS_IN_FIRST_FORM;
    }

    private Shape shapeOf(Typeface.Glyph glyph) {
        Shape shape = glyph.shape();
        if (shape == null) {
            return Outlines.newPen().build();
        }
        Rect box = shape.bounds();
        Shape scaled = Outlines.scaled(shape.records(), 1.0 / scale);
        Rect bounds = new Rect(measure(box.xMin()), measure(box.yMin()), measure(box.xMax()), measure(box.yMax()));
        return new Shape(bounds, bounds, scaled.fillStyles(), List.of(), scaled.records());
    }

    private DefineFont.Layout layout(List<Shape> shapes) {
        Typeface.Metrics metrics = font.metrics();
        return new DefineFont.Layout(
                measure(metrics.ascent()),
                measure(metrics.descent()),
                measure(metrics.leading()),
                glyphs.stream()
                        .map(glyph -> measure(Font.advanceOf(glyph, null)))
                        .toList(),
                shapes.stream().map(Shape::bounds).toList(),
                kernings());
    }

    /** Pairs grow with the square of the glyphs, so a large font keeps those among its lowest codes. */
    private List<DefineFont.Kerning> kernings() {
        int[] kerned = Arrays.copyOf(codes, Math.min(codes.length, MOST_KERNED_GLYPHS));
        List<DefineFont.Kerning> pairs = new ArrayList<>();
        for (int first : kerned) {
            for (int second : kerned) {
                int adjustment = measure(font.typeface().kerning(first, second));
                if (adjustment != 0 && pairs.size() < MOST_KERNING_PAIRS) {
                    pairs.add(new DefineFont.Kerning(first, second, adjustment));
                }
            }
        }
        return pairs;
    }

    private int measure(int fine) {
        return (int) Math.round((double) fine / scale);
    }
}
