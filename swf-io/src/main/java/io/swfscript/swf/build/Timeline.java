package io.swfscript.swf.build;

import io.swfscript.swf.tag.Tag;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The finished, immutable frames of a movie or a sprite. Its symbols get their ids when a movie is built from it. */
public final class Timeline {
    /** A tag that cannot be made until the movie is linked. It may come to none. */
    interface Late {
        @Nullable
        Tag link(Linker linker, Timeline timeline);
    }

    /** Symbols that must be defined before the tag at {@code position}, and a tag that goes there once they are. */
    record Use(int position, List<Symbol> symbols, @Nullable Late tag) {}

    private final List<Tag> tags;
    private final List<Use> uses;
    private final Map<String, Integer> namedFrames;
    private final List<Symbol> exported;
    private final boolean ofMovieOnly;

    /** The names of the frames are in lower case. */
    Timeline(
            List<Tag> tags,
            List<Use> uses,
            Map<String, Integer> namedFrames,
            List<Symbol> exported,
            boolean ofMovieOnly) {
        this.tags = List.copyOf(tags);
        this.uses = List.copyOf(uses);
        this.namedFrames = Map.copyOf(namedFrames);
        this.exported = List.copyOf(exported);
        this.ofMovieOnly = ofMovieOnly;
    }

    List<Tag> tags() {
        return tags;
    }

    List<Use> uses() {
        return uses;
    }

    /** In the order of their first use. */
    Collection<Symbol> symbols() {
        Set<Symbol> symbols = new LinkedHashSet<>();
        uses.forEach(use -> symbols.addAll(use.symbols()));
        return symbols;
    }

    OptionalInt frameOf(String name) {
        Integer frame = namedFrames.get(name.toLowerCase(Locale.ROOT));
        return frame == null ? OptionalInt.empty() : OptionalInt.of(frame);
    }

    List<Symbol> exported() {
        return exported;
    }

    /** Whether it does something that a sprite cannot. */
    boolean isOfMovieOnly() {
        return ofMovieOnly;
    }
}
