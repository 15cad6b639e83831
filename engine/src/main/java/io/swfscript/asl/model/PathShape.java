package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Box;
import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Spline;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splines, which are not drawn. */
public final class PathShape extends Shape3D {
    private static final int BOUNDING_SAMPLES = 256;

    private final List<Spline> splines = new ArrayList<>();

    PathShape(Chunk chunk, Shapes owner) {
        super(chunk, owner, Kind.PATH);
        for (Chunk bezier : chunk.children("bezier")) {
            List<Spline.Knot> knots = bezier.children("knot").stream()
                    .map(Chunk::values)
                    .map(knot ->
                            new Spline.Knot(Codec.POINT3.read(knot), Codec.POINT3.read(knot), Codec.POINT3.read(knot)))
                    .toList();
            if (!knots.isEmpty()) {
                splines.add(new Spline(knots, bezier.child("closed") != null));
            }
        }
    }

    public List<Spline> splines() {
        return Collections.unmodifiableList(splines);
    }

    public Spline addSpline(List<Spline.Knot> knots, boolean closed) {
        Spline spline = new Spline(knots, closed);
        Chunk bezier = new Chunk("bezier");
        Place.of(bezier).setFlag(closed, "closed");
        for (Spline.Knot knot : knots) {
            bezier.add(Chunk.of(
                    "knot",
                    Stream.of(knot.position(), knot.forward(), knot.backward())
                            .map(Codec.POINT3::write)
                            .collect(Collectors.joining(" "))));
        }
        chunk.add(bezier);
        splines.add(spline);
        return spline;
    }

    @Override
    Box addBounds(Box box, Transform placement, Effort effort) {
        Box all = box;
        for (Spline spline : splines) {
            effort.spend(BOUNDING_SAMPLES, spline.bytes());
            for (int i = 0; i <= BOUNDING_SAMPLES; i++) {
                all = all.around(placement.project(spline.point((float) i / BOUNDING_SAMPLES)));
            }
        }
        return all;
    }
}
