package io.swfscript.swf.build;

import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.Asset;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.tag.DefineSound;
import io.swfscript.swf.tag.DefineSprite;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.SwfException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a movie defines and then refers to. It has no id, so any number of movies can share it. Symbols are
 * told apart by identity: each is defined once in a movie that uses it.
 */
public final class Symbol {
    /** Players draw and advance nested sprites by recursion. */
    public static final int MAX_NESTING = 256;

    /** What a symbol is. */
    public enum Kind {
        SHAPE,
        TEXT,
        TEXT_FIELD,
        BUTTON,
        SPRITE,
        IMAGE,
        SOUND,
        FONT,
        /** An import that does not say. */
        UNKNOWN;

        public boolean isVisible() {
            return this != IMAGE && this != SOUND && this != FONT;
        }
    }

    /** Writes the tags that define a symbol, once its parts have their ids. */
    interface Definition {
        List<Tag> tags(int id, Linker linker);
    }

    private final Kind kind;
    private final List<Symbol> parts;
    private final Definition definition;
    private final @Nullable Object source;
    private final int nesting;

    /** {@code source} is the Shape, Timeline, Font or Library that it stands for, or the glyphs that it uses. */
    Symbol(Kind kind, Collection<Symbol> parts, @Nullable Object source, Definition definition) {
        this.kind = kind;
        this.parts = List.copyOf(parts);
        this.source = source;
        this.definition = definition;
        int deepest = 0;
        for (int i = 0; i < this.parts.size(); i++) {
            deepest = Math.max(deepest, this.parts.get(i).nesting);
        }
        this.nesting = (kind == Kind.SPRITE || kind == Kind.BUTTON ? 1 : 0) + deepest;
        if (nesting > MAX_NESTING) {
            throw new SwfException("sprites are nested deeper than the limit of " + MAX_NESTING);
        }
    }

    /** A shape without bitmap fills. For one with them, see {@link ShapeBuilder#toSymbol}. */
    public static Symbol of(Shape shape) {
        return new Symbol(Kind.SHAPE, List.of(), shape, (id, linker) -> List.of(new DefineShape(id, shape)));
    }

    /** A sprite, which plays {@code timeline} in a loop wherever it is placed. */
    public static Symbol of(Timeline timeline) {
        if (timeline.isOfMovieOnly()) {
            throw new SwfException("a sprite cannot set the background color or export");
        }
        return new Symbol(
                Kind.SPRITE,
                timeline.symbols(),
                timeline,
                (id, linker) -> List.of(new DefineSprite(id, timeline.frameCount(), linker.spriteTags(timeline))));
    }

    /** An image or a sound. The asset's own id does not count. */
    public static Symbol of(Asset asset) {
        return new Symbol(
                asset instanceof DefineSound ? Kind.SOUND : Kind.IMAGE,
                List.of(),
                null,
                (id, linker) -> List.of(asset.withId(id)));
    }

    public Kind kind() {
        return kind;
    }

    /** The timeline of a sprite; null for any other symbol, and for an imported one. */
    public @Nullable Timeline timeline() {
        return source instanceof Timeline timeline ? timeline : null;
    }

    /** The drawing of a shape; null for any other symbol, and for a morph or an imported one. */
    public @Nullable Shape shape() {
        return source instanceof Shape shape ? shape : null;
    }

    /** Returns this symbol, or throws if it cannot be of that kind. */
    Symbol require(Kind wanted) {
        if (kind != wanted && kind != Kind.UNKNOWN) {
            throw new SwfException("expected a symbol of kind " + wanted + ", not " + kind);
        }
        return this;
    }

    List<Symbol> parts() {
        return parts;
    }

    Definition definition() {
        return definition;
    }

    @Nullable
    Object source() {
        return source;
    }
}
