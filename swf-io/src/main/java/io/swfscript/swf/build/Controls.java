package io.swfscript.swf.build;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.CsmTextSettings;
import io.swfscript.swf.tag.DefineButton;
import io.swfscript.swf.tag.DefineEditText;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.TextField;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the symbols that viewers interact with. */
public final class Controls {
    /**
     * What a button shows at one depth in some of its states. Of the appearance, the matrix, colors, filters and
     * blend mode count.
     */
    public record State(int states, int depth, Symbol symbol, Appearance appearance) {}

    private static final Font SANS = new Font(Typeface.DEVICE, Font.Description.named("_sans"));

    private Controls() {}

    /** Plain text in the player's sans-serif font, so many pixels high. Its origin is its bottom left corner. */
    public static Symbol label(String text, double size, Color color) {
        // Players keep a margin of 2 pixels. Their fonts differ, so the box has room to spare on the right and beneath.
        int longest = text.lines().mapToInt(String::length).max().orElse(0);
        Rect box = Rect.ofPixels(
                -2,
                -1.2 * size * Math.max(1, text.lines().count()) - 2,
                1.2 * size * longest + 2,
                0.4 * size * Math.max(1, text.lines().count()) + 2);
        Set<TextField.Flag> flags =
                Set.of(TextField.Flag.READ_ONLY, TextField.Flag.NO_SELECT, TextField.Flag.MULTILINE);
        return textField(
                new TextField(box, flags, Limit.TEXT_HEIGHT.encode(size), color, null, null, "", text),
                SANS,
                null,
                null);
    }

    public static Symbol button(boolean menu, List<State> states, List<Handler> handlers) {
        List<State> shown = List.copyOf(states);
        List<Handler> reactions = List.copyOf(handlers);
        return new Symbol(
                Symbol.Kind.BUTTON,
                shown.stream().map(State::symbol).toList(),
                null,
                (id, linker) -> List.of(new DefineButton(
                        id,
                        menu,
                        shown.stream().map(state -> part(state, linker)).toList(),
                        linker.assemble(reactions))));
    }

    private static DefineButton.Part part(State state, Linker linker) {
        Appearance all = Appearances.apply(Appearances.DEFAULTS, state.appearance());
        return new DefineButton.Part(
                state.states(),
                linker.idOf(state.symbol()),
                state.depth(),
                requireNonNull(all.matrix()),
                requireNonNull(all.colorTransform()),
                requireNonNull(all.filters()),
                requireNonNull(all.blendMode()));
    }

    /**
     * A text field.
     *
     * @param characters those to embed of the font's glyphs, or null for all
     * @param settings null for the usual smoothing; their id does not count
     */
    public static Symbol textField(
            TextField field, Font font, @Nullable BitSet characters, @Nullable CsmTextSettings settings) {
        return new Symbol(Symbol.Kind.TEXT_FIELD, List.of(font.symbol()), font.useByCode(characters), (id, linker) -> {
            Tag tag = new DefineEditText(id, linker.idOf(font.symbol()), field);
            return settings == null ? List.of(tag) : List.of(tag, settings.withTextId(id));
        });
    }
}
