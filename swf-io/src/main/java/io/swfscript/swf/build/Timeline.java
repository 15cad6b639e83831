package io.swfscript.swf.build;

import io.swfscript.swf.tag.Tag;
import java.util.List;

/** The finished, immutable frames of a movie or a sprite. Its symbols get their ids when a movie is built from it. */
public final class Timeline {
    /**
     * A symbol that is needed before the tag at {@code position}.
     *
     * @param placed whether that tag is a placement that awaits the symbol's id
     */
    record Use(int position, Symbol symbol, boolean placed) {}

    private final List<Tag> tags;
    private final List<Use> uses;
    private final boolean hasBackground;
    private final int nesting;

    Timeline(List<Tag> tags, List<Use> uses, boolean hasBackground) {
        this.tags = List.copyOf(tags);
        this.uses = List.copyOf(uses);
        this.hasBackground = hasBackground;
        this.nesting =
                uses.stream().mapToInt(use -> use.symbol().nesting()).max().orElse(0);
    }

    List<Tag> tags() {
        return tags;
    }

    List<Use> uses() {
        return uses;
    }

    boolean hasBackground() {
        return hasBackground;
    }

    int nesting() {
        return nesting;
    }
}
