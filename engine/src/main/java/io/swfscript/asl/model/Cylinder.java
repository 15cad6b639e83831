package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Primitives;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Slot;
import java.util.List;

/** A cylinder or cone that starts at its origin and runs along y. */
@SuppressWarnings("EnumOrdinal") // Its lists have an entry for each constant.
public final class Cylinder extends Primitive implements Round {
    /** The lower or the upper end. */
    public enum End {
        START,
        END
    }

    private static final List<String> CAPS = List.of("capstart", "capend");

    private final Slot<Float> length;
    private final List<Slot<Float>> diameters;
    private final List<Slot<Integer>> cuts;

    Cylinder(Chunk chunk, Shapes owner) {
        super(chunk, owner, Kind.CYLINDER);
        length = place.in("length").slot(Codec.FLOAT, 1f);
        Slot<Float> start = place.in("diameter").slot(Codec.FLOAT, 1f);
        diameters = List.of(start, place.in("topdiameter").slot(Codec.FLOAT, start.get()));
        cuts = place.in("longlat").slots(Codec.INT, List.of(12, 8));
    }

    public float length() {
        return Math.max(0, length.get());
    }

    public void setLength(float value) {
        change(length, Math.max(0, value));
    }

    public float diameter(End end) {
        return Math.max(0, diameters.get(end.ordinal()).get());
    }

    public void setDiameter(End end, float value) {
        change(diameters.get(end.ordinal()), Math.max(0, value));
        // An upper diameter that the file leaves out would follow the lower one.
        change(diameters.get(1), diameters.get(1).get());
    }

    @Override
    public int longitudes() {
        return clamp(cuts.get(0).get(), 3, 100);
    }

    /** From 3 to 100. */
    @Override
    public void setLongitudes(int count) {
        change(cuts.get(0), clamp(count, 3, 100));
    }

    @Override
    public int latitudes() {
        return clamp(cuts.get(1).get(), 1, 100);
    }

    /** From 1 to 100. */
    @Override
    public void setLatitudes(int count) {
        change(cuts.get(1), clamp(count, 1, 100));
    }

    public boolean isCapped(End end) {
        return place.flag(CAPS.get(end.ordinal()));
    }

    public void setCapped(End end, boolean value) {
        place.setFlag(value, CAPS.get(end.ordinal()));
        changed();
    }

    @Override
    Geometry tessellate() {
        return Primitives.cylinder(
                length(),
                diameter(End.START),
                diameter(End.END),
                longitudes(),
                latitudes(),
                isCapped(End.START),
                isCapped(End.END));
    }
}
