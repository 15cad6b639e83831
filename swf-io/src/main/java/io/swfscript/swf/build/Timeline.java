package io.swfscript.swf.build;

import io.swfscript.swf.internal.cache.MemoList;
import io.swfscript.swf.tag.Tag;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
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

    /** All tags of a sprite, and those among them that linking made. */
    private record Linked(List<@Nullable Tag> late, List<Tag> all) {}

    /** Never changed. Unlike an immutable list it is copied in bulk. */
    private final List<Tag> tags;

    private final VersionNeeds needs;
    private final List<Use> uses;
    private final Map<String, Integer> namedFrames;
    private final List<Symbol> exported;
    private final boolean ofMovieOnly;
    private final int frameCount;
    private volatile @Nullable Linked latest;

    /** The names of the frames are in lower case. */
    Timeline(
            List<Tag> tags,
            VersionNeeds needs,
            List<Use> uses,
            Map<String, Integer> namedFrames,
            List<Symbol> exported,
            boolean ofMovieOnly,
            int frameCount) {
        this.frameCount = frameCount;
        this.tags = new ArrayList<>(tags);
        this.needs = needs.copy();
        this.uses = List.copyOf(uses);
        this.namedFrames = Map.copyOf(namedFrames);
        this.exported = List.copyOf(exported);
        this.ofMovieOnly = ofMovieOnly;
    }

    int tagCount() {
        return tags.size() + uses.size();
    }

    int frameCount() {
        return frameCount;
    }

    /** Adds the tags to {@code target}, and in its place the one that {@code late} gives for the index of each use. */
    void copyTo(List<Tag> target, IntFunction<@Nullable Tag> late) {
        int copied = 0;
        for (int i = 0; i < uses.size(); i++) {
            // What comes after the last frame stays inside that frame, since players stop reading there.
            int position = Math.min(uses.get(i).position(), tags.size() - 1);
            target.addAll(tags.subList(copied, position));
            copied = position;
            Tag tag = late.apply(i);
            if (tag != null) {
                target.add(tag);
            }
        }
        target.addAll(tags.subList(copied, tags.size()));
    }

    /** A template's movies link a sprite alike every time, and so can share its tags and their encoded bytes. */
    List<Tag> tagsWith(List<@Nullable Tag> late) {
        Linked linked = latest;
        if (linked == null || !linked.late().equals(late)) {
            List<Tag> all = new ArrayList<>(tagCount());
            copyTo(all, late::get);
            linked = new Linked(late, MemoList.copyOf(all));
            latest = linked;
        }
        return linked.all();
    }

    /** Those of its tags, without the late ones. The caller may add to them. */
    VersionNeeds needs() {
        return needs.copy();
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
