package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.build.Font;
import io.swfscript.swf.build.Outlines;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.Typeface;
import io.swfscript.swf.media.FontFile;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code font}. Its content is a {@link Font}. */
final class FontDraft implements Draft {
    private static final int BYTES_PER_GLYPH = 128;
    private static final int BYTES_PER_FONT_FILE = 1 << 18;

    private static final Choices<Integer> TYPES = new Choices<Integer>("font type")
            .add("ANSI", DefineFont.ANSI)
            .alias("ANSII", DefineFont.ANSI)
            .add("shift-JIS", DefineFont.SHIFT_JIS)
            .add("unicode", DefineFont.WIDE_CODES)
            .add("bold", DefineFont.BOLD)
            .add("italic", DefineFont.ITALIC)
            .add("wide", DefineFont.WIDE_CODES);
    private static final Choices<Integer> LANGUAGES = new Choices<Integer>("language")
            .add("locale", 0, 0)
            .add("latin", 1, 1)
            .add("japanese", 2, 2)
            .add("korean", 3, 3)
            .add("simplified chinese", 4, 4)
            .add("traditional chinese", 5, 5);

    static final ObjectType<FontDraft> TYPE = new ObjectType<>(
                    Keyword.FONT,
                    FontDraft::new,
                    "A font from a file, from glyphs, or with only a name from the viewer's machine. A movie embeds only the glyphs that it uses. Measures are lengths on the glyphs' em square.")
            .readsFiles()
            .field(
                    Field.labelled("filename", "file"),
                    FontDraft::file,
                    "*Ours:* a TrueType or OpenType file, with its advances and kerning.")
            .field(
                    Field.labelled("char/id", "character, glyph [, advance]").repeatable(),
                    FontDraft::character,
                    "A character and its glyph or shape.")
            .field(
                    Field.labelled("name", "name").orText().needs(Feature.NAMED_FONT),
                    (draft, values) -> draft.name = values.text(0),
                    "The name by which a player looks for it, such as `\"_sans\"`.")
            .field(
                    Field.labelled("display_name", "name").needs(Feature.FONT_NOTICE),
                    (draft, values) -> draft.displayName = values.text(0),
                    "Its legal name.")
            .field(
                    Field.labelled("copyright", "text").needs(Feature.FONT_NOTICE),
                    (draft, values) -> draft.copyright = values.text(0),
                    "Its license or copyright.")
            .field(
                    Field.labelled("type", "name ...").needs(Feature.NAMED_FONT),
                    FontDraft::type,
                    "Any of " + TYPES + ", but only one of the first three.")
            .field(
                    Field.labelled("language", "name").needs(Feature.FONT_LANGUAGE),
                    (draft, values) -> draft.language = values.choice(0, LANGUAGES),
                    "One of " + LANGUAGES + ".")
            .field(
                    Field.labelled("layout", "ascent, descent, leading [, advance]")
                            .orNumbers()
                            .needs(Feature.NAMED_FONT),
                    FontDraft::layout,
                    "The measures of a line.")
            .field(
                    Field.labelled("advance", "width"),
                    (draft, values) -> draft.advance(values, 0),
                    "For glyphs that have none of their own.")
            .field(
                    Field.labelled("space", "width"),
                    (draft, values) -> draft.space = measure(values, 0),
                    "The advance of a space that has no glyph.")
            .field(
                    Field.labelled("kerning", "two characters, adjustment")
                            .orEntry(values -> values.length == 2 && values[0] instanceof String)
                            .repeatable(),
                    FontDraft::kerning,
                    "Added to the first character's advance when the second follows.");

    private final Map<Integer, Typeface.Glyph> glyphs = new HashMap<>();
    private final Map<String, Integer> kernings = new HashMap<>();
    private @Nullable FontFile file;
    private @Nullable String name;
    private @Nullable String displayName;
    private @Nullable String copyright;
    private Typeface.@Nullable Metrics metrics;
    private @Nullable Integer advance;
    private @Nullable Integer space;
    private int flags;
    private int language;
    private boolean hasBounds;

    /** A length on the em square, in a typeface's units. */
    static int measure(Arguments values, int index) {
        double twips = values.pixels(index) * 20;
        values.get(index, value -> Limit.FONT_METRIC.check(Math.round(twips)));
        return (int) Math.round(twips * GlyphDraft.UNITS_PER_TWIP);
    }

    private void file(Arguments values) {
        Bytes content = Assets.read(values, 0);
        file = Assets.convert(List.of(content), FontFile.class, values.run().budget(), allowance -> {
            allowance.take(BYTES_PER_FONT_FILE + 4L * content.size());
            return FontFile.of(content);
        });
        values.owner().uses(Feature.NAMED_FONT, values.entrySpan());
    }

    private void character(Arguments values) {
        String text = values.text(0);
        if (text.length() != 1) {
            throw Values.expected("one character up to U+FFFF", values.value(0)).at(values.span(0));
        }
        SswfObject drawn = values.object(1, Set.of(Keyword.GLYPH, Keyword.SHAPE));
        GlyphDraft.Glyph glyph =
                drawn.keyword() == Keyword.GLYPH ? drawn.content(GlyphDraft.Glyph.class) : ofShape(drawn, values);
        hasBounds |= glyph.hasBounds();
        values.run()
                .budget()
                .retain((long) BYTES_PER_GLYPH * (1 + glyph.shape().records().size()));
        if (glyphs.put(
                        (int) text.charAt(0),
                        new Typeface.Glyph(glyph.shape(), values.count() == 3 ? measure(values, 2) : null))
                != null) {
            throw values.error(0, "the font already has the character '" + text + "'");
        }
    }

    private static GlyphDraft.Glyph ofShape(SswfObject drawn, Arguments values) {
        Shape shape = drawn.content(Symbol.class).shape();
        if (shape == null) {
            throw values.error(1, "a morph or an imported shape cannot be a glyph");
        }
        return new GlyphDraft.Glyph(Outlines.scaled(shape.records(), GlyphDraft.UNITS_PER_TWIP), false);
    }

    private void type(Arguments values) {
        int encodings = 0;
        for (int i = 0; i < values.count(); i++) {
            int flag = values.choice(i, TYPES);
            flags |= flag;
            boolean encoding = flag == DefineFont.ANSI
                    || flag == DefineFont.SHIFT_JIS
                    || values.text(i).equalsIgnoreCase("unicode");
            if (encoding && ++encodings > 1) {
                throw values.error(i, "a font has only one of the types ANSI, shift-JIS and unicode");
            }
        }
    }

    private void layout(Arguments values) {
        metrics = new Typeface.Metrics(measure(values, 0), measure(values, 1), measure(values, 2));
        if (values.count() == 4) {
            advance(values, 3);
        }
    }

    private void advance(Arguments values, int index) {
        if (advance != null) {
            throw values.error(index, "this font already has an advance");
        }
        advance = measure(values, index);
    }

    private void kerning(Arguments values) {
        String pair = values.text(0);
        if (pair.length() != 2) {
            throw Values.expected("two characters", values.value(0)).at(values.span(0));
        }
        if (kernings.put(pair, measure(values, 1)) != null) {
            throw values.error(0, "the font already has a kerning for \"" + pair + "\"");
        }
    }

    @Override
    public Object finish(Completion object) {
        if (file != null
                && (!glyphs.isEmpty() || !kernings.isEmpty() || metrics != null || advance != null || space != null)) {
            throw new ScriptError("a font from a file has its own characters and measures");
        }
        if (file == null && glyphs.isEmpty() && name == null) {
            throw new ScriptError("this font needs a filename, characters or the name of a device font");
        }
        String fontName = name != null ? name : file != null ? file.family() : "";
        return new Font(
                file != null ? file : ownTypeface(),
                new Font.Description(
                        fontName,
                        flags | (file != null ? file.flags() : 0),
                        language,
                        displayName,
                        copyright,
                        metrics != null || hasBounds));
    }

    private Typeface ownTypeface() {
        glyphs.replaceAll(
                (code, glyph) -> glyph.advance() != null ? glyph : new Typeface.Glyph(glyph.shape(), advance));
        if (space != null && !glyphs.isEmpty()) {
            glyphs.putIfAbsent((int) ' ', new Typeface.Glyph(null, space));
        }
        return new Typeface.Table(glyphs, kernings, metrics);
    }
}
