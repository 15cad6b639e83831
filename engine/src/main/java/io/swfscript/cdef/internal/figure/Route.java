package io.swfscript.cdef.internal.figure;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.LiveMemory;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A Path: an outline, the point on it that counts as 0 percent, and the percentage at which a glyph starts. */
public final class Route extends Template {
    private static final int BYTES_PER_POINT = 48;

    private final LiveMemory memory;
    private @Nullable Outline outline;
    private @Nullable Position reference;
    private @Nullable Integer percent;
    private List<Position> points = List.of();

    /** The length up to each point. */
    private double[] distances = {};

    private double start;

    public Route(LiveMemory memory) {
        this.memory = memory;
    }

    /** The first primitive is the outline, and a point beside it is the reference. */
    @Override
    public void add(Outline added, Ink ink) {
        if (outline == null) {
            outline = added;
        } else if (reference == null && (added.isPoint() || outline.isPoint())) {
            reference = (added.isPoint() ? added : outline).points().get(0);
            outline = added.isPoint() ? outline : added;
        } else {
            throw new ScriptError("a Path has one outline and one point").hint("a polygon can join several lines");
        }
    }

    public void startAt(int percentage) {
        if (percent != null) {
            throw new ScriptError("a Path has one starting percentage");
        }
        percent = percentage;
    }

    /** Ends its definition. */
    public void measure() {
        if (outline == null) {
            throw new ScriptError("a Path needs an outline, such as a line or a circle");
        }
        points = new ArrayList<>(outline.points());
        points.add(points.get(outline.isClosed() ? 0 : points.size() - 1));
        memory.allocate(bytes());
        distances = new double[points.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + points.get(i).distanceTo(points.get(i - 1));
        }
        start = (reference == null ? 0 : distanceNearest(reference))
                + length() * Math.floorMod(percent == null ? 0 : percent, 100) / 100;
    }

    /** Where a glyph is at each share of its journey, from 0 to 1, on the path as it lies now. */
    public DoubleFunction<Position> journey() {
        Motion motion = motion();
        boolean closed = requireNonNull(outline).isClosed() && length() > 0;
        return share -> motion.apply(
                at(closed ? (start + share * length()) % length() : start + share * Math.max(0, length() - start)));
    }

    @Override
    public long bytes() {
        return (long) BYTES_PER_POINT * points.size();
    }

    private double length() {
        return distances[distances.length - 1];
    }

    private Position at(double distance) {
        int found = Arrays.binarySearch(distances, Math.min(distance, length()));
        int before = -found - 2;
        return found >= 0
                ? points.get(found)
                : points.get(before)
                        .towards(
                                points.get(before + 1),
                                (distance - distances[before]) / (distances[before + 1] - distances[before]));
    }

    private double distanceNearest(Position wanted) {
        double nearest = Double.POSITIVE_INFINITY;
        double distance = 0;
        for (int i = 1; i < points.size(); i++) {
            Position from = points.get(i - 1);
            Position to = points.get(i);
            double side = distances[i] - distances[i - 1];
            double along =
                    (wanted.x() - from.x()) * (to.x() - from.x()) + (wanted.y() - from.y()) * (to.y() - from.y());
            double share = side == 0 ? 0 : Math.max(0, Math.min(along / (side * side), 1));
            double gap = from.towards(to, share).distanceTo(wanted);
            if (gap < nearest - 1e-9) {
                nearest = gap;
                distance = distances[i - 1] + share * side;
            }
        }
        return distance;
    }
}
