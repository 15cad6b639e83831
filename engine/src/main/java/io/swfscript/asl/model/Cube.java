package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Primitives;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Slot;
import java.util.List;

/** A box round its origin. */
@SuppressWarnings("EnumOrdinal") // Its lists have an entry for each constant.
public final class Cube extends Primitive {
    private final List<Slot<Float>> sizes;
    private final List<Slot<Integer>> divisions;

    Cube(Chunk chunk, Shapes owner) {
        super(chunk, owner, Kind.RECT_SOLID);
        sizes = place.in("scale").slots(Codec.FLOAT, List.of(10f, 10f, 10f));
        divisions = place.in("divisions").slots(Codec.INT, List.of(1, 1, 1));
    }

    public float size(Axis axis) {
        return Math.max(0, sizes.get(axis.ordinal()).get());
    }

    public void setSize(Axis axis, float value) {
        change(sizes.get(axis.ordinal()), Math.max(0, value));
    }

    public int divisions(Axis axis) {
        return clamp(divisions.get(axis.ordinal()).get(), 1, 100);
    }

    /** From 1 to 100. */
    public void setDivisions(Axis axis, int count) {
        change(divisions.get(axis.ordinal()), clamp(count, 1, 100));
    }

    @Override
    Geometry tessellate() {
        return Primitives.cube(
                new Point3(size(Axis.X), size(Axis.Y), size(Axis.Z)),
                divisions(Axis.X),
                divisions(Axis.Y),
                divisions(Axis.Z));
    }
}
