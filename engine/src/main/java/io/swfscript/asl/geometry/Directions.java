package io.swfscript.asl.geometry;

import java.util.Arrays;
import java.util.BitSet;

/** The normals or binormals of a mesh: unit vectors, and the one that each corner has. */
public final class Directions {
    private final Column vectors;
    private final int[] ofCorner;

    Directions(int[] ofCorner) {
        this(new Column(), ofCorner);
    }

    private Directions(Column vectors, int[] ofCorner) {
        this.vectors = vectors;
        this.ofCorner = ofCorner;
    }

    public int count() {
        return vectors.size() / 3;
    }

    public Point3 get(int index) {
        return new Point3(
                vectors.getFloat(3 * index), vectors.getFloat(3 * index + 1), vectors.getFloat(3 * index + 2));
    }

    /** The index of a corner's vector, or -1 if it has none. */
    public int indexAt(int corner) {
        return ofCorner[corner];
    }

    int add(Point3 direction) {
        Point3 unit = direction.normalized();
        vectors.addFloat(unit.x() + 0f);
        vectors.addFloat(unit.y() + 0f);
        vectors.addFloat(unit.z() + 0f);
        return count() - 1;
    }

    Directions withoutUnused() {
        BitSet unused = new BitSet();
        unused.set(0, count());
        Arrays.stream(ofCorner).filter(index -> index >= 0).forEach(unused::clear);
        int[] numbers = Column.renumbering(unused, count());
        return new Directions(
                vectors.without(unused, 3),
                Arrays.stream(ofCorner)
                        .map(index -> index < 0 ? index : numbers[index])
                        .toArray());
    }
}
