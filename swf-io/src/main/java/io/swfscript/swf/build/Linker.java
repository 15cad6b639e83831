package io.swfscript.swf.build;

import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.tag.DoInitAction;
import io.swfscript.swf.tag.EventHandler;
import io.swfscript.swf.tag.ExportAssets;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.NamedAsset;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One pass that numbers the symbols of a movie and defines each once, before the first tag that needs it. Some tags
 * depend on the movie's version, or on labels that later actions go to. A pass makes a guess at those, and tells
 * whether it mattered.
 */
final class Linker {
    /** What a pass takes for granted. Labels are in lower case. */
    record Guess(int version, Set<String> wantedLabels) {}

    private final Timeline main;
    private final int minimumVersion;
    private final int maximumVersion;
    private final Guess guess;
    private final Map<Symbol, Integer> ids = new HashMap<>();
    private final Map<Font, GlyphUse> glyphUses = new HashMap<>();
    private final Map<Font, int[]> glyphOrders = new HashMap<>();
    private final List<Tag> movieTags;
    private final VersionNeeds needs;
    private final List<ActionBlock> assembled = new ArrayList<>();
    private final Set<String> marks = new HashSet<>();
    private final Map<String, ActionBlock> preludes = new HashMap<>();
    private int versionOfActions;
    private boolean askedForVersion;

    Linker(Timeline main, int minimumVersion, int maximumVersion, Guess guess) {
        this.main = main;
        this.minimumVersion = minimumVersion;
        this.maximumVersion = maximumVersion;
        this.guess = guess;
        this.movieTags = new ArrayList<>(main.tagCount() + 64);
        this.needs = main.needs();
    }

    List<Tag> link() {
        collectGlyphUses(main.symbols(), new HashSet<>());
        for (Symbol symbol : main.exported()) {
            if (symbol.source() instanceof Font font) {
                addGlyphUses(font.useByCode(null));
            }
        }
        main.copyTo(movieTags, index -> {
            Tag late = link(main.uses().get(index), main);
            if (late != null) {
                needs.add(late);
            }
            return late;
        });
        return movieTags;
    }

    /** Those of the tags that {@link #link()} gave. */
    VersionNeeds needs() {
        return needs;
    }

    private void addToMovie(Tag tag) {
        movieTags.add(tag);
        needs.add(tag);
    }

    /** The lowest version that the movie's actions were compiled for. */
    int versionOfActions() {
        return versionOfActions;
    }

    /** What another pass should assume for a movie of {@code version}, or null if this one's tags are right. */
    @Nullable
    Guess betterGuess(int version) {
        Set<String> wanted = new HashSet<>();
        for (ActionBlock block : marks.isEmpty() ? List.<ActionBlock>of() : assembled) {
            for (Action action : block.disassemble()) {
                if (action.opcode() == Opcode.GO_TO_LABEL) {
                    wanted.add(action.strings().get(0).toLowerCase(Locale.ROOT));
                }
            }
        }
        wanted.retainAll(marks);
        return (askedForVersion && version > guess.version()) || !wanted.equals(guess.wantedLabels())
                ? new Guess(version, wanted)
                : null;
    }

    /** A font comes before its texts, but holds only the glyphs that they use. */
    private void collectGlyphUses(Collection<Symbol> symbols, Set<Symbol> seen) {
        for (Symbol symbol : symbols) {
            if (seen.add(symbol)) {
                if (symbol.source() instanceof GlyphUse.Of uses) {
                    addGlyphUses(uses);
                }
                collectGlyphUses(symbol.parts(), seen);
            }
        }
    }

    private void addGlyphUses(GlyphUse.Of uses) {
        uses.fonts().forEach((font, use) -> glyphUses.merge(font, use, GlyphUse::and));
    }

    List<Tag> spriteTags(Timeline timeline) {
        List<@Nullable Tag> late = new ArrayList<>(timeline.uses().size());
        timeline.uses().forEach(use -> late.add(link(use, timeline)));
        return timeline.tagsWith(late);
    }

    /** Defines the use's symbols, and returns its tag if that belongs to the timeline. */
    private @Nullable Tag link(Timeline.Use use, Timeline timeline) {
        use.symbols().forEach(this::idOf);
        Tag tag = use.tag() == null ? null : use.tag().link(this, timeline);
        if (tag instanceof DoInitAction) {
            // A sprite cannot hold init actions any more than definitions.
            addToMovie(tag);
            return null;
        }
        return tag;
    }

    /** Defines the symbol, and before it its parts, unless that has been done. */
    int idOf(Symbol symbol) {
        Integer known = ids.get(symbol);
        if (known != null) {
            return known;
        }
        symbol.parts().forEach(this::idOf);
        int id = reserveId(symbol);
        symbol.definition().tags(id, this).forEach(this::addToMovie);
        return id;
    }

    /** An id for a symbol that the tag in the making defines along with others. */
    int reserveId(Symbol symbol) {
        return ids.computeIfAbsent(symbol, unused -> ids.size() + 1);
    }

    int version() {
        askedForVersion = true;
        return guess.version();
    }

    GlyphUse glyphUse(Font font) {
        return glyphUses.getOrDefault(font, GlyphUse.NONE);
    }

    /** The codes of the font's glyphs in this movie, in the order of their indexes. */
    int[] glyphOrder(Font font) {
        return glyphOrders.computeIfAbsent(font, unused -> font.glyphOrder(glyphUse(font)));
    }

    /** A label for a marked frame, if some action goes to it by name. */
    @Nullable
    Tag labelIfWanted(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        marks.add(key);
        return guess.wantedLabels().contains(key) ? new FrameLabel(name, false) : null;
    }

    /**
     * Init actions belong to a sprite, so each prelude gets an empty one, exported as the authoring tool does for a
     * class.
     */
    private void addPrelude(String name, ActionBlock actions) {
        ActionBlock known = preludes.putIfAbsent(name, actions);
        if (known == null) {
            int id = idOf(Symbol.of(new TimelineBuilder().build()));
            addToMovie(new ExportAssets(List.of(new NamedAsset(id, "__Packages." + name))));
            addToMovie(new DoInitAction(id, actions));
            assembled.add(actions);
        } else if (!known.equals(actions)) {
            throw new SwfException("the movie has two different definitions of " + name);
        }
    }

    List<EventHandler> assemble(List<Handler> handlers) {
        return handlers.isEmpty()
                ? List.of()
                : handlers.stream()
                        .map(handler ->
                                new EventHandler(handler.events(), handler.key(), assemble(handler.actions(), null)))
                        .toList();
    }

    ActionBlock assemble(ActionSource source, @Nullable Timeline timeline) {
        ActionBlock block = source.assemble(new ActionSource.Context() {
            @Override
            public OptionalInt frameOf(String name) {
                return timeline == null ? OptionalInt.empty() : timeline.frameOf(name);
            }

            @Override
            public int minimumVersion() {
                return minimumVersion;
            }

            @Override
            public int maximumVersion() {
                return maximumVersion;
            }

            @Override
            public void requireVersion(int version) {
                versionOfActions = Math.max(versionOfActions, Math.min(version, maximumVersion));
            }

            @Override
            public void runOnce(String name, ActionBlock actions) {
                addPrelude(name, actions);
            }
        });
        assembled.add(block);
        return block;
    }
}
