package io.swfscript.asl.geometry;

import java.util.BitSet;

/** The edges of a {@link Geometry}, counted from 0. Each runs from its lower point to its higher one. */
public final class Edges {
    /** The sharpness of an edge that no subdivision smooths. */
    public static final int ALWAYS_SHARP = -1;

    private final PairIndex ends;
    private final Column sharpness;

    Edges() {
        this(new PairIndex(), new Column());
    }

    private Edges(PairIndex ends, Column sharpness) {
        this.ends = ends;
        this.sharpness = sharpness;
    }

    public int count() {
        return ends.size();
    }

    public int start(int edge) {
        return ends.first(edge);
    }

    public int end(int edge) {
        return ends.second(edge);
    }

    /** Through how many subdivisions the edge stays creased, or {@link #ALWAYS_SHARP}. */
    public int sharpness(int edge) {
        return sharpness.get(edge);
    }

    /** The edge between two points, which is added if it is new. */
    int between(int one, int other) {
        int edge = ends.numberOf(Math.min(one, other), Math.max(one, other));
        if (edge == sharpness.size()) {
            sharpness.add(0);
        }
        return edge;
    }

    void setSharpness(int edge, int levels) {
        sharpness.set(edge, levels);
    }

    Edges snapshot() {
        return new Edges(ends.snapshot(), sharpness.snapshot());
    }

    Edges without(BitSet removed, int[] pointNumbers) {
        Edges kept = new Edges();
        for (int edge = removed.nextClearBit(0); edge < count(); edge = removed.nextClearBit(edge + 1)) {
            kept.setSharpness(kept.between(pointNumbers[start(edge)], pointNumbers[end(edge)]), sharpness(edge));
        }
        return kept;
    }
}
