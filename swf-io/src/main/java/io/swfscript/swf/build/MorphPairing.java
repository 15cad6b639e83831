package io.swfscript.swf.build;

import static io.swfscript.swf.shape.ShapeRecord.StyleChange.KEEP;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.ShapeRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the outlines of a morph's two phases match edge for edge, as the format demands. */
final class MorphPairing {
    private final List<List<FillStyle>> fills;
    private final List<List<LineStyle>> lines;
    private final List<List<ShapeRecord>> records = List.of(new ArrayList<>(), new ArrayList<>());
    private final List<Extent> painted = List.of(new Extent(), new Extent());
    private final List<Extent> edges = List.of(new Extent(), new Extent());
    private int fill0;
    private int fill1;
    private int line;

    MorphPairing(List<List<FillStyle>> fills, List<List<LineStyle>> lines) {
        this.fills = fills;
        this.lines = lines;
    }

    /** Gives both phases the same number of outlines. An end without any is like the start. */
    static void supplyPartners(List<List<MorphEdge>> starts, List<List<MorphEdge>> ends) {
        if (ends.isEmpty()) {
            ends.addAll(starts);
        }
        while (ends.size() < starts.size()) {
            ends.add(collapsed(starts.get(ends.size())));
        }
        while (starts.size() < ends.size()) {
            starts.add(collapsed(ends.get(starts.size())));
        }
    }

    List<Shape> pair(List<List<MorphEdge>> starts, List<List<MorphEdge>> ends) {
        for (int i = 0; i < starts.size(); i++) {
            List<MorphEdge> start = starts.get(i);
            List<MorphEdge> end = ends.get(i);
            int count = Math.max(start.size(), end.size());
            addOutline(divided(start, count), divided(end, count));
        }
        return List.of(shape(0), shape(1));
    }

    private static List<MorphEdge> collapsed(List<MorphEdge> outline) {
        double x = outline.stream().mapToDouble(MorphEdge::x0).average().orElseThrow();
        double y = outline.stream().mapToDouble(MorphEdge::y0).average().orElseThrow();
        return outline.stream().map(edge -> edge.collapsedTo(x, y)).toList();
    }

    /** The same outline in {@code count} edges. Each further edge goes to the one whose parts are longest. */
    private static List<MorphEdge> divided(List<MorphEdge> outline, int count) {
        int[] parts = new int[outline.size()];
        Arrays.fill(parts, 1);
        PriorityQueue<Integer> longestFirst = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(i -> -outline.get(i).length() / parts[i])
                        .thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, parts.length).forEach(longestFirst::add);
        for (int total = parts.length; total < count; total++) {
            int longest = longestFirst.remove();
            parts[longest]++;
            longestFirst.add(longest);
        }
        List<MorphEdge> result = new ArrayList<>(count);
        for (int i = 0; i < parts.length; i++) {
            for (int part = 0; part < parts[i]; part++) {
                result.add(outline.get(i).part(part, parts[i]));
            }
        }
        return result;
    }

    private void addOutline(List<MorphEdge> start, List<MorphEdge> end) {
        records.get(1).add(new ShapeRecord.StyleChange(pointOf(end.get(0)), KEEP, KEEP, KEEP));
        for (int i = 0; i < start.size(); i++) {
            MorphEdge from = start.get(i);
            MorphEdge to = end.get(i);
            if (i == 0 || from.fill0() != fill0 || from.fill1() != fill1 || from.line() != line) {
                restyle(from, i == 0 ? null : to);
            }
            int parts = 1 + (int) (Math.max(from.length(), to.length()) / MorphBuilder.LONGEST_EDGE);
            for (int part = 0; part < parts; part++) {
                addEdge(0, from.part(part, parts), from.curved() || to.curved());
                addEdge(1, to.part(part, parts), from.curved() || to.curved());
            }
        }
    }

    /** Players step through both phases together, so a change of style within an outline is a move in each. */
    private void restyle(MorphEdge edge, @Nullable MorphEdge partner) {
        records.get(0)
                .add(new ShapeRecord.StyleChange(
                        pointOf(edge),
                        edge.fill0() == fill0 ? KEEP : edge.fill0(),
                        edge.fill1() == fill1 ? KEEP : edge.fill1(),
                        edge.line() == line ? KEEP : edge.line()));
        if (partner != null) {
            records.get(1).add(new ShapeRecord.StyleChange(pointOf(partner), KEEP, KEEP, KEEP));
        }
        fill0 = edge.fill0();
        fill1 = edge.fill1();
        line = edge.line();
    }

    private static ShapeRecord.Point pointOf(MorphEdge edge) {
        return new ShapeRecord.Point((int) Math.round(edge.x0()), (int) Math.round(edge.y0()));
    }

    private void addEdge(int phase, MorphEdge edge, boolean asCurve) {
        records.get(phase).add(edge.toRecord(asCurve));
        int[] at = DoubleStream.of(edge.x0(), edge.y0(), edge.cx(), edge.cy(), edge.x1(), edge.y1())
                .mapToInt(value -> (int) Math.round(value))
                .toArray();
        edges.get(phase).curve(at[0], at[1], at[2], at[3], at[4], at[5], 0);
        painted.get(phase)
                .curve(
                        at[0],
                        at[1],
                        at[2],
                        at[3],
                        at[4],
                        at[5],
                        line == 0 ? 0 : ShapeBuilder.reachOf(lines.get(line - 1).get(phase)));
    }

    private Shape shape(int phase) {
        return new Shape(
                painted.get(phase).toRect(),
                edges.get(phase).toRect(),
                fills.stream().map(pair -> pair.get(phase)).toList(),
                lines.stream().map(pair -> pair.get(phase)).toList(),
                records.get(phase));
    }
}
