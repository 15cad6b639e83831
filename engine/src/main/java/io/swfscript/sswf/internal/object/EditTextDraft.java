package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.text.Html;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Controls;
import io.swfscript.swf.build.Font;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.tag.TextField;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code edit text}. Its content is a {@link Symbol}. */
final class EditTextDraft extends RenderedDraft {
    private static final double DEFAULT_HEIGHT = 12;
    private static final Choices<Integer> ALIGNMENTS = new Choices<Integer>("alignment")
            .add("left", 0, 0)
            .add("right", 1, 1)
            .add("center", 2, 2)
            .add("justify", 3, 3);

    static final ObjectType<EditTextDraft> TYPE = new ObjectType<>(
                    Keyword.EDIT_TEXT, EditTextDraft::new, "A text field, which actions and the viewer can change.")
            .needs(Feature.TEXT_FIELD)
            .field(Field.object(Keyword.RECTANGLE).required(), EditTextDraft::setBounds, "The box.")
            .field(Field.object(Keyword.TEXT_SETUP).required(), EditTextDraft::setup, "The font, height and color.")
            .field(
                    Field.labelled("variable/var", "name [, text]"),
                    EditTextDraft::variable,
                    "The variable that holds its text, and the text at first.")
            .field(Field.labelled("init/start", "text"), (draft, values) -> draft.text(values, 0), "The text at first.")
            .fields(flag("word_wrap", TextField.Flag.WORD_WRAP, Feature.BASIC, "Breaks long lines; true by default."))
            .fields(flag("multiline", TextField.Flag.MULTILINE, Feature.BASIC, "Allows line ends."))
            .fields(flag("password", TextField.Flag.PASSWORD, Feature.BASIC, "Shows asterisks."))
            .fields(flag("read_only", TextField.Flag.READ_ONLY, Feature.BASIC, "The viewer cannot change it."))
            .fields(flag("no_select", TextField.Flag.NO_SELECT, Feature.BASIC, "The viewer cannot select it."))
            .fields(flag(
                    "border",
                    TextField.Flag.BORDER,
                    Feature.BASIC,
                    "Draws a white box with a black frame; true by default."))
            .fields(flag(
                    "outlines/outline",
                    TextField.Flag.USE_OUTLINES,
                    Feature.BASIC,
                    "Uses the font's own glyphs rather than a device font."))
            .fields(flag(
                    "html",
                    TextField.Flag.HTML,
                    Feature.HTML_TEXT,
                    "Reads the text as HTML. Pass data through `escape_html`."))
            .fields(flag("auto_size", TextField.Flag.AUTO_SIZE, Feature.AUTO_SIZE, "Fits the box to the text."))
            .field(
                    Field.labelled("max_length/max/length", "count"),
                    (draft, values) -> draft.maxLength = values.integer(0, Limit.TEXT_LENGTH),
                    "How much the viewer can type; 0 for any amount.")
            .field(
                    Field.labelled("margin/layout", "left, right | left, right, indent, leading"),
                    EditTextDraft::margins,
                    "Lengths.")
            .field(
                    Field.labelled("alignment/align", "name"),
                    (draft, values) -> draft.alignment = values.choice(0, ALIGNMENTS),
                    "One of " + ALIGNMENTS + ".")
            .field(
                    Field.labelled("used_glyphs", "characters"),
                    (draft, values) -> draft.embedded.addRanges(values),
                    "Embeds only these, and those of the text. `\"A-Z\"` is a range and `\"*\"` is all, the default.")
            .field(
                    Field.labelled("used_strings", "characters"),
                    (draft, values) -> draft.embedded.addCharacters(values),
                    "The same, without ranges.")
            .fields(RenderedDraft::declareFields);

    private final Set<TextField.Flag> flags = EnumSet.of(TextField.Flag.WORD_WRAP, TextField.Flag.BORDER);
    private final EmbeddedCharacters embedded = new EmbeddedCharacters();
    private final int[] margins = new int[4];
    private TextSetupDraft.@Nullable Setup setup;
    private String variable = "";
    private @Nullable String text;
    private @Nullable Span textSpan;
    private int maxLength;
    private int alignment;
    private boolean outlinesGiven;

    private static Consumer<ObjectType<EditTextDraft>> flag(
            String labels, TextField.Flag flag, Feature feature, String help) {
        return type -> type.field(
                Field.labelled(labels, "flag").needs(feature),
                (draft, values) -> {
                    draft.outlinesGiven |= flag == TextField.Flag.USE_OUTLINES;
                    draft.flags.remove(flag);
                    if (values.flag(0)) {
                        draft.flags.add(flag);
                    }
                },
                help);
    }

    private void setup(Arguments values) {
        setup = values.object().content(TextSetupDraft.Setup.class);
        if (setup.font() == null || setup.x() != null) {
            throw new ScriptError("the setup of a text field needs a font, and takes no position");
        }
    }

    private void variable(Arguments values) {
        variable = values.text(0);
        if (values.count() == 2) {
            text(values, 1);
        }
    }

    private void text(Arguments values, int index) {
        if (text != null) {
            throw values.error(index, "this text field already has a text");
        }
        text = values.text(index);
        textSpan = values.span(index);
    }

    private void margins(Arguments values) {
        for (int i = 0; i < values.count(); i++) {
            margins[i] = values.encoded(i, Unit.Dimension.LENGTH, i < 2 ? Limit.TEXT_MARGIN : Limit.TEXT_OFFSET);
        }
    }

    @Override
    public Object finish(Completion object) {
        TextSetupDraft.Setup style = requireNonNull(setup);
        Font font = requireNonNull(style.font());
        if (font.hasGlyphs() && !outlinesGiven) {
            object.run()
                    .warn(
                            object.head(),
                            "this text field uses a device font, although its font has glyphs",
                            "add outlines: true");
        }
        if (text != null && font.hasGlyphs() && flags.contains(TextField.Flag.USE_OUTLINES)) {
            String shown = flags.contains(TextField.Flag.PASSWORD)
                    ? "*"
                    : flags.contains(TextField.Flag.HTML) ? Html.visibleText(text) : text;
            embedded.require(shown, font, requireNonNull(textSpan));
        }

        TextField field = new TextField(
                requireNonNull(bounds),
                flags,
                Limit.TEXT_HEIGHT.encode(Objects.requireNonNullElse(style.height(), DEFAULT_HEIGHT)),
                Objects.requireNonNullElse(style.color(), Color.ofRgb(0)),
                maxLength == 0 ? null : maxLength,
                new TextField.Layout(alignment, margins[0], margins[1], margins[2], margins[3]),
                variable,
                text);
        return Controls.textField(field, font, embedded.finish(font, object), settings());
    }
}
