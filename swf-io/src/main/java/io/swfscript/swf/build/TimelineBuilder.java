package io.swfscript.swf.build;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.RemoveObject;
import io.swfscript.swf.tag.SetBackgroundColor;
import io.swfscript.swf.tag.SetTabIndex;
import io.swfscript.swf.tag.ShowFrame;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@link Timeline} frame by frame. It follows the display list, so callers say what should stand at a depth
 * and it writes the smallest tags that bring that about.
 */
public final class TimelineBuilder {
    private static final ShowFrame SHOW_FRAME = new ShowFrame();
    private static final Integer ID_TO_BE_LINKED = 0;

    private final List<Tag> tags = new ArrayList<>();
    private final List<Timeline.Use> uses = new ArrayList<>();
    private final DisplayList displayList = new DisplayList();
    private final Set<String> labels = new HashSet<>();
    private int frameCount;
    private int tagsInShownFrames;
    private boolean hasBackground;

    /** Starts in the first frame, with an empty display list. */
    public TimelineBuilder() {}

    /** Defines a symbol here instead of before its first placement, so that it has loaded by then. */
    public TimelineBuilder define(Symbol symbol) {
        uses.add(new Timeline.Use(tags.size(), symbol, false));
        return this;
    }

    /**
     * Shows {@code symbol} at {@code depth}. An empty depth gets a new instance. An instance of the same symbol is
     * changed. Another symbol gives way, and leaves its properties to the new one.
     */
    public TimelineBuilder place(int depth, Symbol symbol, Appearance appearance) {
        DisplayList.Instance current = displayList.at(Limit.DEPTH.check(depth));
        if (current == null) {
            add(depth, symbol, Appearances.apply(Appearances.DEFAULTS, appearance));
        } else {
            update(depth, current, symbol, appearance);
        }
        return this;
    }

    /** Changes the instance at {@code depth}, which must not be empty. */
    public TimelineBuilder change(int depth, Appearance appearance) {
        DisplayList.Instance current = displayList.at(Limit.DEPTH.check(depth));
        if (current == null) {
            throw new SwfException("there is no instance at depth " + depth + " to change");
        }
        update(depth, current, current.symbol, appearance);
        return this;
    }

    /** Starts a fresh instance at {@code depth}, with nothing left of any that stood there. */
    public TimelineBuilder replace(int depth, Symbol symbol, Appearance appearance) {
        return remove(depth).place(depth, symbol, appearance);
    }

    /** Removes the instance at {@code depth}, if there is one. */
    public TimelineBuilder remove(int depth) {
        if (displayList.remove(Limit.DEPTH.check(depth))) {
            tags.add(new RemoveObject(depth, null));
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
        tags.add(new SetTabIndex(depth, index));
        return this;
    }

    /** Names the frame in progress. Players ignore case in labels, so two may not differ in case alone. */
    public TimelineBuilder label(FrameLabel label) {
        if (!labels.add(label.name().toLowerCase(Locale.ROOT))) {
            throw new SwfException("the timeline already has a frame label \"" + label.name() + "\"");
        }
        tags.add(label);
        return this;
    }

    /** Sets the color of the stage. Only a movie's own timeline can. */
    public TimelineBuilder background(Color color) {
        tags.add(new SetBackgroundColor(color));
        hasBackground = true;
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
            tags.add(SHOW_FRAME);
        }
        tagsInShownFrames = tags.size();
        return this;
    }

    /** How many tags the timeline has so far. */
    public int tagCount() {
        return tags.size();
    }

    /**
     * The timeline. Changes after the last frame get a frame of their own, unless they only remove: a loop clears the
     * display list anyway, and a blank frame would flicker.
     */
    public Timeline build() {
        if (frameCount == 0
                || !tags.subList(tagsInShownFrames, tags.size()).stream().allMatch(RemoveObject.class::isInstance)) {
            showFrame();
        }
        return new Timeline(tags.subList(0, tagsInShownFrames), uses, hasBackground);
    }

    private void add(int depth, Symbol symbol, Appearance state) {
        Appearance said = Appearances.forNewInstance(state);
        if (symbol instanceof Symbol.Sprite
                && frameCount > 0
                && said.ratio() == null
                && displayList.wasVacated(depth)) {
            // On a loop or a jump back, players keep a sprite whose ratio matches the earlier placement at its depth.
            said = said.withRatio(frameCount);
        }
        placeSymbol(depth, false, symbol, said);
        displayList.put(depth, symbol, state);
    }

    private void update(int depth, DisplayList.Instance current, Symbol symbol, Appearance appearance) {
        Appearance changes = Appearances.difference(current.state, appearance);
        Appearance state = Appearances.apply(current.state, changes);
        boolean sameSymbol = symbol == current.symbol;
        // Players swap only plain graphics in place, and read a name or a clip depth only for a new instance.
        boolean swappable = symbol instanceof Symbol.Graphic && current.symbol instanceof Symbol.Graphic;
        if (changes.name() != null || changes.clipDepth() != null || !(sameSymbol || swappable)) {
            remove(depth);
            add(depth, symbol, state);
        } else if (!sameSymbol) {
            placeSymbol(depth, true, symbol, changes);
            displayList.put(depth, symbol, state);
        } else if (!changes.equals(Appearance.NONE)) {
            tags.add(new PlaceObject(depth, true, null, changes));
            current.state = state;
        }
    }

    private void placeSymbol(int depth, boolean move, Symbol symbol, Appearance appearance) {
        uses.add(new Timeline.Use(tags.size(), symbol, true));
        tags.add(new PlaceObject(depth, move, ID_TO_BE_LINKED, appearance));
    }
}
