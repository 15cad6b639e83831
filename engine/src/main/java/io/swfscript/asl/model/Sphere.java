package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Primitives;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Slot;
import java.util.List;

/** A sphere round its origin, cut by longitude and latitude or geodesic. */
public final class Sphere extends Primitive implements Round {
    private final Slot<Float> diameter;
    private final List<Slot<Integer>> cuts;
    private final Slot<Integer> geodesic;

    Sphere(Chunk chunk, Shapes owner) {
        super(chunk, owner, Kind.SPHERE);
        diameter = place.in("diameter").slot(Codec.FLOAT, 10f);
        cuts = place.in("longlat").slots(Codec.INT, List.of(12, 8));
        geodesic = place.in("geodesic").slot(Codec.INT, 1);
    }

    public float diameter() {
        return Math.max(0, diameter.get());
    }

    public void setDiameter(float value) {
        change(diameter, Math.max(0, value));
    }

    @Override
    public int longitudes() {
        return clamp(cuts.get(0).get(), 0, 32);
    }

    /** From 3 to 32. The sphere is then not geodesic. */
    @Override
    public void setLongitudes(int count) {
        place.setFlag(false, "geodesic");
        change(cuts.get(0), clamp(count, 3, 32));
    }

    @Override
    public int latitudes() {
        return clamp(cuts.get(1).get(), 0, 16);
    }

    /** From 2 to 16. The sphere is then not geodesic. */
    @Override
    public void setLatitudes(int count) {
        place.setFlag(false, "geodesic");
        change(cuts.get(1), clamp(count, 2, 16));
    }

    /** Makes it an octahedron with each edge cut in 1 to 32 parts. */
    public void setGeodesic(int parts) {
        place.setFlag(false, "longlat");
        change(geodesic, clamp(parts, 1, 32));
    }

    @Override
    Geometry tessellate() {
        return place.flag("geodesic") && !place.flag("longlat")
                ? Primitives.geodesic(diameter(), clamp(geodesic.get(), 0, 32))
                : Primitives.sphere(diameter(), longitudes(), latitudes());
    }
}
