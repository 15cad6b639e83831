package io.swfscript.swf.build;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.CsmTextSettings;
import io.swfscript.swf.tag.DefineText;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets static text with a pen on the baseline. Positions are pixels from the text's origin. */
public final class TextBuilder {
    /** The oldest players read a run's count as seven bits. */
    private static final int LONGEST_RUN = 127;

    private static final double TWIPS = 20;

    /** A glyph at its place, in twips. {@code end} is where the pen stands after it. */
    private record Placed(Font font, int height, Color color, int code, int x, int y, int end) {
        boolean continues(Placed before) {
            return font == before.font && height == before.height && color.equals(before.color) && y == before.y;
        }
    }

    private final List<Placed> glyphs = new ArrayList<>();
    private final Map<Font, GlyphUse> uses = new LinkedHashMap<>();
    private @Nullable Font font;
    private int height = 12 * (int) TWIPS;
    private Color color = Color.ofRgb(0);
    private double x;
    private double y;
    private double lineStart;

    /** Starts at the origin, in black and 12 pixels high. */
    public TextBuilder() {}

    public TextBuilder font(Font value) {
        font = value;
        return this;
    }

    /** The height of the em square. */
    public TextBuilder height(double pixels) {
        height = Limit.TEXT_HEIGHT.encode(pixels);
        return this;
    }

    public TextBuilder color(Color value) {
        color = value;
        return this;
    }

    /** Moves the pen along its line. Further lines start there too. */
    public TextBuilder moveToX(double pixels) {
        x = Limit.TEXT_OFFSET.encode(pixels);
        lineStart = x;
        return this;
    }

    public TextBuilder moveToY(double pixels) {
        y = Limit.TEXT_OFFSET.encode(pixels);
        return this;
    }

    /**
     * Sets {@code text}, in which a line end starts a new line.
     *
     * @param fallbackAdvance in the typeface's units, for glyphs that have none
     */
    public TextBuilder append(String text, @Nullable Integer fallbackAdvance) {
        Font current = font;
        if (current == null || !current.hasGlyphs()) {
            throw new SwfException("static text needs a font with glyphs of its own");
        }
        String[] lines = text.split("\r\n|[\r\n]", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                Typeface.Metrics metrics = current.metrics();
                x = lineStart;
                y += ((double) metrics.ascent() + metrics.descent() + metrics.leading()) * height / Typeface.EM;
                Limit.TEXT_OFFSET.check(Math.round(y));
            }
            appendLine(current, lines[i].codePoints().toArray(), fallbackAdvance);
        }
        return this;
    }

    private void appendLine(Font current, int[] codes, @Nullable Integer fallbackAdvance) {
        long[] advances = current.advances(codes, fallbackAdvance);
        for (int i = 0; i < codes.length; i++) {
            int start = Limit.COORDINATE.check(Math.round(x));
            x += (double) advances[i] * height / Typeface.EM;
            if (current.glyph(codes[i]).shape() != null) {
                uses.computeIfAbsent(current, unused -> new GlyphUse(new BitSet(), false))
                        .codes()
                        .set(codes[i]);
                glyphs.add(new Placed(
                        current,
                        height,
                        color,
                        codes[i],
                        start,
                        (int) Math.round(y),
                        Limit.COORDINATE.check(Math.round(x))));
            }
        }
    }

    /**
     * The text, which the builder must not be used after.
     *
     * @param bounds null to compute them
     * @param settings null for the usual smoothing; their id does not count
     */
    public Symbol toSymbol(Matrix matrix, @Nullable Rect bounds, @Nullable CsmTextSettings settings) {
        Rect box = bounds != null ? bounds : bounds(matrix);
        List<Symbol> fonts = uses.keySet().stream().map(Font::symbol).toList();
        return new Symbol(Symbol.Kind.TEXT, fonts, new GlyphUse.Of(uses), (id, linker) -> {
            Tag text = new DefineText(id, box, matrix, runs(linker));
            return settings == null ? List.of(text) : List.of(text, settings.withTextId(id));
        });
    }

    private Rect bounds(Matrix matrix) {
        Extent extent = new Extent();
        for (Placed glyph : glyphs) {
            Rect box = requireNonNull(glyph.font().glyph(glyph.code()).shape()).bounds();
            double scale = (double) glyph.height() / Typeface.EM;
            for (int corner = 0; corner < 4; corner++) {
                double px = glyph.x() + scale * (corner % 2 == 0 ? box.xMin() : box.xMax());
                double py = glyph.y() + scale * (corner < 2 ? box.yMin() : box.yMax());
                extent.point(
                        (px * matrix.scaleX() + py * matrix.rotateSkew1()) / Matrix.ONE + matrix.translateX(),
                        (px * matrix.rotateSkew0() + py * matrix.scaleY()) / Matrix.ONE + matrix.translateY(),
                        0);
            }
        }
        return extent.toRect();
    }

    /** Within a line, each advance leads to the next glyph, so only a new line needs an offset. */
    private List<DefineText.Run> runs(Linker linker) {
        List<DefineText.Run> runs = new ArrayList<>();
        Map<Font, Map<Integer, Integer>> indexes = new HashMap<>();
        for (int from = 0, to; from < glyphs.size(); from = to) {
            Placed first = glyphs.get(from);
            Map<Integer, Integer> indexOf =
                    indexes.computeIfAbsent(first.font(), each -> indexesOf(linker.glyphOrder(each)));
            List<DefineText.Glyph> entries = new ArrayList<>();
            for (to = from;
                    to < glyphs.size()
                            && to - from < LONGEST_RUN
                            && glyphs.get(to).continues(first);
                    to++) {
                Placed glyph = glyphs.get(to);
                boolean followed = to + 1 < glyphs.size() && glyphs.get(to + 1).y() == glyph.y();
                entries.add(new DefineText.Glyph(
                        requireNonNull(indexOf.get(glyph.code())),
                        (followed ? glyphs.get(to + 1).x() : glyph.end()) - glyph.x()));
            }
            Placed before = from == 0 ? null : glyphs.get(from - 1);
            boolean newFont = before == null || before.font() != first.font() || before.height() != first.height();
            boolean newLine = before == null || before.y() != first.y();
            runs.add(new DefineText.Run(
                    newFont ? linker.idOf(first.font().symbol()) : null,
                    newFont ? first.height() : 0,
                    before == null || !before.color().equals(first.color()) ? first.color() : null,
                    newLine ? first.x() : null,
                    newLine ? first.y() : null,
                    entries));
        }
        return runs;
    }

    private static Map<Integer, Integer> indexesOf(int[] order) {
        return IntStream.range(0, order.length)
                .boxed()
                .collect(Collectors.toMap(i -> order[i], i -> i, (first, later) -> first));
    }
}
