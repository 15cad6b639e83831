package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.swf.build.Font;
import io.swfscript.swf.build.Symbol;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The objects that a movie defines, and the way from each to its {@link Symbol}. */
final class Symbols {
    /** What can stand on a timeline or in a button. */
    static final Set<Keyword> VISIBLE =
            EnumSet.of(Keyword.SHAPE, Keyword.SPRITE, Keyword.TEXT, Keyword.EDIT_TEXT, Keyword.BUTTON, Keyword.IMAGE);

    static final Set<Keyword> ALL = EnumSet.of(
            Keyword.SHAPE,
            Keyword.SPRITE,
            Keyword.TEXT,
            Keyword.EDIT_TEXT,
            Keyword.BUTTON,
            Keyword.IMAGE,
            Keyword.FONT,
            Keyword.SOUND);

    private Symbols() {}

    /** Whether an object of this kind can be shown, and has its symbol as its content. */
    static boolean isItsOwnSymbol(Keyword kind) {
        return kind != Keyword.IMAGE && VISIBLE.contains(kind);
    }

    static Keyword[] array(Set<Keyword> kinds) {
        return kinds.toArray(Keyword[]::new);
    }

    /** What to define or export for the value at {@code index}. */
    static Symbol definition(Arguments values, int index) {
        SswfObject object = values.object(index, ALL);
        return switch (object.keyword()) {
            case FONT -> object.content(Font.class).symbol();
            case IMAGE ->
                orRefuse(
                        object.content(ImageDraft.Image.class).bitmap(),
                        values,
                        index,
                        "an empty image cannot be defined");
            default -> object.content(Symbol.class);
        };
    }

    /** What to show for the value at {@code index}. For an image that is a rectangle filled with it. */
    static Symbol visible(Arguments values, int index) {
        SswfObject object = values.object(index, VISIBLE);
        return object.keyword() == Keyword.IMAGE
                ? orRefuse(
                        object.content(ImageDraft.Image.class).rectangle(),
                        values,
                        index,
                        "an empty or imported image has no size, so it can only be a fill")
                : object.content(Symbol.class);
    }

    private static Symbol orRefuse(@Nullable Symbol symbol, Arguments values, int index, String message) {
        if (symbol == null) {
            throw values.error(index, message);
        }
        return symbol;
    }
}
