package io.swfscript.swf.build;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.CsmTextSettings;
import io.swfscript.swf.tag.DefineButton;
import io.swfscript.swf.tag.DefineEditText;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.TextField;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the symbols that viewers interact with. */
public final class Controls {
    /** What a button shows at one depth in some of its states. Of the appearance, the matrix, colors, filters and blend mode count. */
    public record State(int states, int depth, Symbol symbol, Appearance appearance) {}

    private Controls() {}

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
