package io.swfscript.swf.build;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * A timeline that is filled in any order. What is shown later stands above what was shown earlier. Frames count
 * from 1.
 */
public final class Storyboard {
    /** Actions reach no higher depth. */
    private static final int HIGHEST_USUAL_DEPTH = 16_383;

    private record Cue(Symbol symbol, int first, int last, IntFunction<Appearance> appearance, int depth) {}

    private final List<Cue> cues = new ArrayList<>();

    /** The highest depth in each frame. */
    private int[] tops = new int[2];

    private int frames = 1;
    private int highest;

    /** An empty one. */
    public Storyboard() {}

    /** Shows a symbol from one frame to another, both included, as {@code appearance} says for each of them. */
    public Storyboard show(Symbol symbol, int first, int last, IntFunction<Appearance> appearance) {
        if (first < 1 || last < first) {
            throw new SwfException("frames count from 1, so nothing can be shown from frame " + first + " to " + last);
        }
        frames = Math.max(frames, Limit.FRAME_COUNT.check(last));
        if (last >= tops.length) {
            tops = Arrays.copyOf(tops, 2 * last);
        }
        int depth = 1;
        for (int frame = first; frame <= last; frame++) {
            depth = Math.max(depth, tops[frame] + 1);
        }
        Arrays.fill(tops, first, last + 1, depth);
        highest = Math.max(highest, depth);
        cues.add(new Cue(symbol, first, last, appearance, depth));
        return this;
    }

    public boolean isEmpty() {
        return cues.isEmpty();
    }

    /** Adds all frames to {@code timeline}, and returns that. */
    public TimelineBuilder writeTo(TimelineBuilder timeline) {
        List<Cue> waiting = new ArrayList<>(cues);
        waiting.sort(Comparator.comparingInt(Cue::first));
        int started = 0;
        NavigableMap<Integer, Cue> showing = new TreeMap<>();
        Set<Integer> occupied = Set.of();
        for (int frame = 1; frame <= frames; frame++) {
            int now = frame;
            showing.values().removeIf(cue -> cue.last() < now);
            for (; started < waiting.size() && waiting.get(started).first() == frame; started++) {
                showing.put(waiting.get(started).depth(), waiting.get(started));
            }
            // A cue keeps its depth, so that it is placed only once, unless depths have run out.
            Set<Integer> needed = new TreeSet<>();
            for (Cue cue : showing.values()) {
                int depth = highest > HIGHEST_USUAL_DEPTH ? needed.size() + 1 : cue.depth();
                needed.add(depth);
                timeline.place(depth, cue.symbol(), cue.appearance().apply(frame));
            }
            for (int depth : occupied) {
                if (!needed.contains(depth)) {
                    timeline.remove(depth);
                }
            }
            occupied = needed;
            timeline.showFrame();
        }
        return timeline;
    }
}
