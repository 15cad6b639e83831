package io.swfscript.swf.build;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.DoAction;
import io.swfscript.swf.tag.DoInitAction;
import io.swfscript.swf.tag.ExportAssets;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.NamedAsset;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.RemoveObject;
import io.swfscript.swf.tag.SetBackgroundColor;
import io.swfscript.swf.tag.SetTabIndex;
import io.swfscript.swf.tag.ShowFrame;
import io.swfscript.swf.tag.SoundInfo;
import io.swfscript.swf.tag.StartSound;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@link Timeline} frame by frame. It follows the display list, so callers say what should stand at a depth
 * and it writes the smallest tags that bring that about.
 */
public final class TimelineBuilder {
    private static final ShowFrame SHOW_FRAME = new ShowFrame();

    private final List<Tag> tags = new ArrayList<>();
    private final VersionNeeds needs = new VersionNeeds();
    private final List<Timeline.Use> uses = new ArrayList<>();
    private final List<Symbol> exported = new ArrayList<>();
    private final DisplayList displayList = new DisplayList();
    private final Set<String> labels = new HashSet<>();
    private final Map<String, Integer> namedFrames = new HashMap<>();
    private int frameCount;
    private boolean lateTagsUnshown;
    private int tagsInShownFrames;
    private boolean ofMovieOnly;

    /** Starts in the first frame, with an empty display list. */
    public TimelineBuilder() {}

    /** Defines a symbol here instead of before its first placement, so that it has loaded by then. */
    public TimelineBuilder define(Symbol symbol) {
        uses.add(new Timeline.Use(tags.size(), List.of(symbol), null));
        return this;
    }

    /**
     * Shows {@code symbol} at {@code depth}. An empty depth gets a new instance. An instance of the same symbol is
     * changed. Another symbol gives way, and leaves its properties to the new one.
     */
    public TimelineBuilder place(int depth, Symbol symbol, Appearance appearance) {
        DisplayList.Instance current = displayList.at(depth);
        Matrix matrix = Appearances.soleMatrix(appearance);
        if (current == null || current.symbol != symbol || matrix == null) {
            return place(depth, symbol, appearance, List.of());
        }
        if (!matrix.equals(current.matrix)) {
            tags.add(new PlaceObject(depth, true, null, appearance));
            needs.addMove();
            current.matrix = matrix;
        }
        return this;
    }

    /**
     * As {@link #place(int, Symbol, Appearance)}, with handlers for a sprite. Other handlers than it had start a
     * fresh instance.
     */
    public TimelineBuilder place(int depth, Symbol symbol, Appearance appearance, List<Handler> handlers) {
        if (!symbol.kind().isVisible()) {
            throw new SwfException("a symbol of kind " + symbol.kind() + " cannot be placed");
        }
        if (!handlers.isEmpty() && symbol.kind() != Symbol.Kind.SPRITE && symbol.kind() != Symbol.Kind.UNKNOWN) {
            throw new SwfException("only a sprite can have events where it is placed");
        }
        DisplayList.Instance current = displayList.at(Limit.DEPTH.check(depth));
        if (current == null) {
            add(depth, symbol, Appearances.apply(Appearances.DEFAULTS, appearance), List.copyOf(handlers));
        } else {
            update(depth, current, symbol, appearance, List.copyOf(handlers));
        }
        return this;
    }

    /** Changes the instance at {@code depth}, which must not be empty. */
    public TimelineBuilder change(int depth, Appearance appearance) {
        Symbol symbol = symbolAt(depth);
        if (symbol == null) {
            throw new SwfException("there is no instance at depth " + depth + " to change");
        }
        return place(depth, symbol, appearance);
    }

    /** Removes the instance at {@code depth}, if there is one. */
    public TimelineBuilder remove(int depth) {
        if (displayList.remove(Limit.DEPTH.check(depth))) {
            addTag(new RemoveObject(depth, null));
        }
        return this;
    }

    /** Clears the display list. */
    public TimelineBuilder removeAll() {
        displayList.depths().forEach(this::remove);
        return this;
    }

    /** What the instance at {@code depth} shows, or null if the depth is empty. */
    public @Nullable Symbol symbolAt(int depth) {
        DisplayList.Instance instance = displayList.at(depth);
        return instance == null ? null : instance.symbol;
    }

    /** The depths at which {@code symbol} stands now, in ascending order. */
    public List<Integer> depthsOf(Symbol symbol) {
        return displayList.depthsOf(symbol);
    }

    public TimelineBuilder tabIndex(int depth, int index) {
        addTag(new SetTabIndex(depth, index));
        return this;
    }

    /** Names the frame in progress. Players ignore case in labels, so two may not differ in case alone. */
    public TimelineBuilder label(FrameLabel label) {
        if (!labels.add(label.name().toLowerCase(Locale.ROOT))) {
            throw new SwfException("the timeline already has a frame label \"" + label.name() + "\"");
        }
        namedFrames.put(label.name().toLowerCase(Locale.ROOT), frameCount);
        addTag(label);
        return this;
    }

    /**
     * Names the frame in progress for actions alone, unless the name is taken. It is written as a label only if one
     * needs that.
     */
    public TimelineBuilder mark(String name) {
        if (namedFrames.putIfAbsent(name.toLowerCase(Locale.ROOT), frameCount) == null) {
            Set<String> allLabels = labels;
            uses.add(new Timeline.Use(
                    tags.size(),
                    List.of(),
                    (linker, timeline) ->
                            allLabels.contains(name.toLowerCase(Locale.ROOT)) ? null : linker.labelIfWanted(name)));
        }
        return this;
    }

    /** Runs actions when the frame in progress is shown. */
    public TimelineBuilder actions(ActionSource actions) {
        return addLate(List.of(), (linker, timeline) -> new DoAction(linker.assemble(actions, timeline)));
    }

    /** Runs actions once, before any instance of {@code sprite} exists. */
    public TimelineBuilder initActions(Symbol sprite, ActionSource actions) {
        return addLate(
                List.of(sprite.require(Symbol.Kind.SPRITE)),
                (linker, timeline) -> new DoInitAction(linker.idOf(sprite), linker.assemble(actions, null)));
    }

    /** Starts or stops a sound. */
    public TimelineBuilder sound(Symbol sound, SoundInfo info) {
        return addLate(
                List.of(sound.require(Symbol.Kind.SOUND)),
                (linker, timeline) -> new StartSound(linker.idOf(sound), info));
    }

    /**
     * Offers symbols to actions and other movies by name, a font with all its glyphs. Only a movie's own timeline
     * can.
     */
    public TimelineBuilder export(Map<String, Symbol> symbols) {
        Map<String, Symbol> offered = new LinkedHashMap<>(symbols);

        ofMovieOnly = true;
        exported.addAll(offered.values());
        uses.add(new Timeline.Use(
                tags.size(),
                List.copyOf(offered.values()),
                (linker, timeline) -> new ExportAssets(offered.entrySet().stream()
                        .map(each -> new NamedAsset(linker.idOf(each.getValue()), each.getKey()))
                        .toList())));
        return this;
    }

    private void addTag(Tag tag) {
        tags.add(tag);
        needs.add(tag);
    }

    private TimelineBuilder addLate(List<Symbol> symbols, Timeline.Late tag) {
        uses.add(new Timeline.Use(tags.size(), symbols, tag));
        lateTagsUnshown = true;
        return this;
    }

    /** Sets the color of the stage. Only a movie's own timeline can. */
    public TimelineBuilder background(Color color) {
        addTag(new SetBackgroundColor(color));
        ofMovieOnly = true;
        return this;
    }

    public TimelineBuilder showFrame() {
        return showFrames(1);
    }

    /** Ends the frame in progress and holds it for {@code count} frames in all. */
    public TimelineBuilder showFrames(int count) {
        if (count < 1) {
            throw new SwfException("a frame is shown at least once, not " + count + " times");
        }
        frameCount = Limit.FRAME_COUNT.check((long) frameCount + count);
        for (int i = 0; i < count; i++) {
            addTag(SHOW_FRAME);
        }
        tagsInShownFrames = tags.size();
        lateTagsUnshown = false;
        return this;
    }

    /** How many tags the timeline has so far. */
    public int tagCount() {
        return tags.size() + uses.size();
    }

    /**
     * The timeline. Changes after the last frame get a frame of their own, unless they only remove: a loop clears the
     * display list anyway, and a blank frame would flicker.
     */
    public Timeline build() {
        boolean unshown = frameCount == 0 || lateTagsUnshown;
        for (int i = tagsInShownFrames; i < tags.size(); i++) {
            unshown |= !(tags.get(i) instanceof RemoveObject);
        }
        if (unshown) {
            showFrame();
        }
        return new Timeline(
                tags.subList(0, tagsInShownFrames), needs, uses, namedFrames, exported, ofMovieOnly, frameCount);
    }

    private void add(int depth, Symbol symbol, Appearance state, List<Handler> handlers) {
        Appearance said = Appearances.forNewInstance(state);
        if (!isPlainGraphic(symbol) && frameCount > 0 && said.ratio() == null && displayList.wasVacated(depth)) {
            // On a loop or a jump back, players keep a sprite whose ratio matches the earlier placement at its depth.
            said = said.withRatio(frameCount);
        }
        placeSymbol(depth, false, symbol, said, handlers);
        displayList.put(depth, symbol, state, handlers);
    }

    private void update(
            int depth, DisplayList.Instance current, Symbol symbol, Appearance appearance, List<Handler> handlers) {
        Appearance changes = Appearances.difference(current.state(), appearance);
        Appearance state = Appearances.apply(current.state(), changes);
        boolean sameSymbol = symbol == current.symbol;
        boolean newHandlers = !handlers.isEmpty() && !handlers.equals(current.handlers);
        // Players swap only like graphics in place, and read a name, a clip depth or handlers only for a new instance.
        boolean swappable = isPlainGraphic(symbol)
                && symbol.kind() == current.symbol.kind()
                && (symbol.shape() == null) == (current.symbol.shape() == null);
        if (changes.name() != null || changes.clipDepth() != null || newHandlers || !(sameSymbol || swappable)) {
            remove(depth);
            add(depth, symbol, state, sameSymbol && !newHandlers ? current.handlers : handlers);
        } else if (!sameSymbol) {
            placeSymbol(depth, true, symbol, changes, List.of());
            displayList.put(depth, symbol, state, List.of());
        } else if (!changes.equals(Appearance.NONE)) {
            addTag(new PlaceObject(depth, true, null, changes));
            current.setState(state);
        }
    }

    private static boolean isPlainGraphic(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.SHAPE || symbol.kind() == Symbol.Kind.TEXT;
    }

    private void placeSymbol(int depth, boolean move, Symbol symbol, Appearance appearance, List<Handler> handlers) {
        addLate(
                List.of(symbol),
                (linker, timeline) ->
                        new PlaceObject(depth, move, linker.idOf(symbol), appearance, linker.assemble(handlers)));
    }
}
