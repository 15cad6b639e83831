package io.swfscript.swf.build;

import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.SwfException;
import org.jspecify.annotations.Nullable;

/**
 * Something that a timeline can place. It has no id, so any number of movies can share it. Symbols are told apart by
 * identity: each is defined once in a movie that uses it.
 */
public abstract sealed class Symbol {
    /** Players draw and advance nested sprites by recursion. */
    public static final int MAX_NESTING = 256;

    private Symbol() {}

    public static Symbol of(Shape shape) {
        return new Graphic(shape);
    }

    /** A sprite, which plays {@code timeline} in a loop wherever it is placed. */
    public static Symbol of(Timeline timeline) {
        if (timeline.hasBackground()) {
            throw new SwfException("a sprite cannot set the background color");
        }
        if (timeline.nesting() >= MAX_NESTING) {
            throw new SwfException("sprites are nested deeper than the limit of " + MAX_NESTING);
        }
        return new Sprite(timeline);
    }

    /** The timeline of a sprite; null for any other symbol. */
    public @Nullable Timeline timeline() {
        return this instanceof Sprite sprite ? sprite.timeline : null;
    }

    /** How many levels of sprites this is. */
    abstract int nesting();

    static final class Graphic extends Symbol {
        final Shape shape;

        private Graphic(Shape shape) {
            this.shape = shape;
        }

        @Override
        int nesting() {
            return 0;
        }
    }

    static final class Sprite extends Symbol {
        final Timeline timeline;

        private Sprite(Timeline timeline) {
            this.timeline = timeline;
        }

        @Override
        int nesting() {
            return timeline.nesting() + 1;
        }
    }
}
