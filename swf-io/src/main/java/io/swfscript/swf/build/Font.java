package io.swfscript.swf.build;

import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.tag.DefineFontName;
import io.swfscript.swf.type.SwfException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A typeface under a name. A movie embeds only the glyphs that its texts use. */
public final class Font {
    /**
     * What a font says of itself.
     *
     * @param flags those of {@link DefineFont}
     * @param keepsLayout whether to write the measures even for static text, which does not need them
     */
    public record Description(
            String name,
            int flags,
            int language,
            @Nullable String displayName,
            @Nullable String copyright,
            boolean keepsLayout) {
        public Description {
            // The tags hold the rules for each value.
            var unused = List.of(
                    new DefineFont(0, false, flags, language, name, List.of(), null),
                    new DefineFontName(0, Objects.toString(displayName, ""), Objects.toString(copyright, "")));
        }

        /** A plain font of that name. */
        public static Description named(String name) {
            return new Description(name, 0, 0, null, null, false);
        }
    }

    private final Typeface typeface;
    private final Symbol symbol;
    private final int @Nullable [] fixedOrder;

    public Font(Typeface typeface, Description description) {
        this.typeface = typeface;
        this.fixedOrder = null;
        this.symbol = new Symbol(
                Symbol.Kind.FONT, List.of(), this, (id, linker) -> new FontTags(this, description, linker).tags(id));
    }

    private Font(Typeface typeface, Symbol imported, int[] order) {
        this.typeface = typeface;
        this.symbol = imported;
        this.fixedOrder = order;
    }

    /** A font from a {@link Library}. Only with its {@code definition} there can it set static text. */
    public static Font imported(Symbol symbol, @Nullable DefineFont definition) {
        if (definition == null) {
            return new Font(Typeface.DEVICE, symbol.require(Symbol.Kind.FONT), new int[0]);
        }
        int scale = definition.highResolution() ? 1 : FontTags.COARSENESS;
        DefineFont.Layout layout = definition.layout();
        Map<Integer, Typeface.Glyph> glyphs = new HashMap<>();
        for (int i = 0; i < definition.glyphs().size(); i++) {
            DefineFont.Glyph glyph = definition.glyphs().get(i);
            glyphs.put(
                    glyph.code(),
                    new Typeface.Glyph(
                            Outlines.scaled(glyph.outline(), scale),
                            layout == null ? null : layout.advances().get(i) * scale));
        }
        Map<String, Integer> kernings = new HashMap<>();
        for (DefineFont.Kerning pair : layout == null ? List.<DefineFont.Kerning>of() : layout.kernings()) {
            kernings.put(
                    Character.toString(pair.first()) + Character.toString(pair.second()), pair.adjustment() * scale);
        }
        Typeface.Metrics metrics = layout == null
                ? null
                : new Typeface.Metrics(layout.ascent() * scale, layout.descent() * scale, layout.leading() * scale);
        int[] order =
                definition.glyphs().stream().mapToInt(DefineFont.Glyph::code).toArray();
        return new Font(new Typeface.Table(glyphs, kernings, metrics), symbol.require(Symbol.Kind.FONT), order);
    }

    public Symbol symbol() {
        return symbol;
    }

    public Typeface typeface() {
        return typeface;
    }

    /** Whether it has outlines of its own. */
    public boolean hasGlyphs() {
        return !typeface.codes().isEmpty();
    }

    /** The glyph of a character, or an error that names it. */
    public Typeface.Glyph glyph(int code) {
        Typeface.Glyph glyph = code > Character.MAX_VALUE ? null : typeface.glyph(code);
        if (glyph == null) {
            String character = (Character.isISOControl(code) ? "" : "'" + Character.toString(code) + "' ")
                    + String.format(Locale.ROOT, "(U+%04X)", code);
            throw new SwfException(
                    code > Character.MAX_VALUE
                            ? "the character " + character + " is beyond SWF's limit of U+FFFF"
                            : "the font has no character " + character);
        }
        return glyph;
    }

    /** The width in pixels of the longest line of {@code text}, as static text of that height sets it. */
    public double width(String text, double height) {
        return text.lines()
                        .mapToLong(
                                line -> LongStream.of(advances(line.codePoints().toArray(), null))
                                        .sum())
                        .max()
                        .orElse(0)
                * height
                / Typeface.EM;
    }

    /** Each character's advance, kerning included. {@code fallback} serves for a glyph that has none. */
    long[] advances(int[] codes, @Nullable Integer fallback) {
        long[] advances = new long[codes.length];
        for (int i = 0; i < codes.length; i++) {
            advances[i] = (long) advanceOf(glyph(codes[i]), fallback)
                    + (i + 1 < codes.length ? typeface.kerning(codes[i], codes[i + 1]) : 0);
        }
        return advances;
    }

    static int advanceOf(Typeface.Glyph glyph, @Nullable Integer fallback) {
        Integer given = glyph.advance() != null ? glyph.advance() : fallback;
        return given != null
                ? given
                : glyph.shape() == null ? 0 : glyph.shape().bounds().xMax() + Typeface.EM / 20;
    }

    Typeface.Metrics metrics() {
        return Objects.requireNonNullElse(
                typeface.metrics(), new Typeface.Metrics(Typeface.EM * 4 / 5, Typeface.EM / 5, 0));
    }

    int[] glyphOrder(GlyphUse use) {
        return fixedOrder != null ? fixedOrder : use.codes().stream().toArray();
    }

    /** A use of all glyphs that a SWF file can hold, or of those among them that are {@code wanted}. */
    GlyphUse.Of useByCode(@Nullable BitSet wanted) {
        BitSet codes = typeface.codes().get(0, Character.MAX_VALUE);
        if (wanted != null) {
            codes.and(wanted);
        }
        return new GlyphUse.Of(Map.of(this, new GlyphUse(codes, true)));
    }
}
