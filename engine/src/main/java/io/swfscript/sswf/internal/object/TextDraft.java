package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.TextBuilder;
import io.swfscript.swf.type.Matrix;
import java.util.Optional;

/** {@code text}. Its content is a {@link Symbol}. */
final class TextDraft extends RenderedDraft {
    private static final int BYTES_PER_CHARACTER = 128;

    static final ObjectType<TextDraft> TYPE = new ObjectType<>(
                    Keyword.TEXT,
                    TextDraft::new,
                    "Static text in an embedded font. A character that the font lacks is an error.")
            .field(
                    Field.object(Keyword.TEXT_SETUP).repeatable(),
                    TextDraft::setup,
                    "Applies to the strings that follow.")
            .field(
                    Field.labelled("advance", "string [, advance]")
                            .orText()
                            .orEntry(TextDraft::isString)
                            .repeatable(),
                    TextDraft::append,
                    "Text, and an advance for glyphs that have none. *Ours:* a line end starts a new line.")
            .field(
                    Field.object(Keyword.MATRIX),
                    (draft, values) -> draft.matrix = values.object().content(Matrix.class),
                    "Transforms the whole text.")
            .field(
                    Field.object(Keyword.RECTANGLE),
                    TextDraft::setBounds,
                    "The bounds. *Ours:* without it they are computed.")
            .fields(RenderedDraft::declareFields);

    private final TextBuilder text = new TextBuilder();
    private Matrix matrix = Matrix.IDENTITY;

    /** A number from the host is text too, where it stands first. */
    private static boolean isString(Object[] values) {
        boolean scalar = Values.stringOrNull(values[0]) != null || Values.numberOrNull(values[0]) != null;
        return scalar && (values.length == 1 || (values.length == 2 && Values.numberOrNull(values[1]) != null));
    }

    private void setup(Arguments values) {
        TextSetupDraft.Setup setup = values.object().content(TextSetupDraft.Setup.class);
        Optional.ofNullable(setup.font()).ifPresent(text::font);
        Optional.ofNullable(setup.height()).ifPresent(text::height);
        Optional.ofNullable(setup.color()).ifPresent(text::color);
        Optional.ofNullable(setup.x()).ifPresent(text::moveToX);
        Optional.ofNullable(setup.y()).ifPresent(text::moveToY);
    }

    private void append(Arguments values) {
        String string = values.text(0);
        values.run().budget().retain((long) BYTES_PER_CHARACTER * string.length());
        values.run().budget().step(string.length());
        text.append(string, values.count() == 2 ? FontDraft.measure(values, 1) : null);
    }

    @Override
    public Object finish(Completion object) {
        return text.toSymbol(matrix, bounds, settings());
    }
}
