package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Faces;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Polygon;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.swf.type.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the faces of a shot into facets. It drops those that face away, clips the rest to the near plane and the
 * pane, and shades them.
 */
final class Facets {
    private static final int BYTES_PER_FACET = 240;

    private final Projection projection;
    private final List<Lamp> lamps;
    private final List<Outline.Border> frame;
    private final Budget budget;
    private final Effort effort;
    private final List<Facet> facets = new ArrayList<>();

    private Facets(Shot shot, Projection projection, Budget budget, Effort effort) {
        this.projection = projection;
        this.budget = budget;
        this.effort = effort;
        lamps = shot.lamps().isEmpty()
                ? List.of(Lamp.DEFAULT)
                : shot.lamps().stream()
                        .map(lamp -> lamp.movedBy(projection.toView()))
                        .toList();
        Projection.Pane pane = projection.pane();
        frame = List.of(
                new Outline.Border(1, 0, -pane.left()),
                new Outline.Border(-1, 0, pane.left() + pane.width()),
                new Outline.Border(0, 1, -pane.top()),
                new Outline.Border(0, -1, pane.top() + pane.height()));
    }

    /** Their memory is counted as scratch. */
    static List<Facet> of(Shot shot, Projection projection, Budget budget, Effort effort) {
        Facets all = new Facets(shot, projection, budget, effort);
        shot.solids().forEach(all::addSolid);
        return all.facets;
    }

    private void addSolid(Shot.Solid solid) {
        Geometry geometry = solid.geometry();
        Faces faces = geometry.faces();
        Transform toView = projection.toView().times(solid.placement());
        effort.spend(geometry.pointCount(), 32L * geometry.pointCount());
        Point3[] points = new Point3[geometry.pointCount()];
        Arrays.setAll(points, i -> toView.project(geometry.point(i)));
        for (int face = 0; face < faces.count(); face++) {
            budget.step(faces.sides(face) + (long) lamps.size());
            Polygon polygon = Polygon.of(faces, face, i -> points[i]);
            Look front = solid.fronts().get(faces.material(face));
            Look back = solid.backs().get(faces.material(face));
            // A negative scale turns a solid inside out.
            addFace(polygon, toView.mirrors(), front, back == null && faces.showsBack(face) ? front : back);
        }
    }

    private void addFace(Polygon face, boolean mirrored, Look front, @Nullable Look back) {
        Point3 center = Point3.ZERO;
        for (int i = 0; i < face.sides(); i++) {
            center = center.plus(face.corner(i).times(1f / face.sides()));
        }
        for (Polygon piece : flatPieces(face)) {
            boolean clockwise = piece.normal().dot(projection.toViewer(piece.corner(0))) > 0;
            Look look = clockwise != mirrored ? front : back;
            if (look != null && look.alpha() > 0) {
                // All pieces take the color of the whole face.
                Color color =
                        look.shade(center, face.normal().times(clockwise ? 1 : -1), projection.toViewer(center), lamps);
                addPiece(beyondNearPlane(piece, clockwise), color);
            }
        }
    }

    private List<Polygon> flatPieces(Polygon face) {
        if (face.sides() == 3 || (face.isFlat() && face.isConvex())) {
            return List.of(face);
        }
        int[] corners = face.triangles(effort);
        return IntStream.range(0, corners.length / 3)
                .mapToObj(i -> new Polygon(new Point3[] {
                    face.corner(corners[3 * i]), face.corner(corners[3 * i + 1]), face.corner(corners[3 * i + 2])
                }))
                .toList();
    }

    /** The corners that remain, clockwise on the stage. */
    private List<Point3> beyondNearPlane(Polygon piece, boolean clockwise) {
        List<Point3> kept = new ArrayList<>(piece.sides() + 1);
        float plane = projection.hasPerspective() ? (float) -projection.near() : Float.POSITIVE_INFINITY;
        for (int i = 0, before = piece.sides() - 1; i < piece.sides(); before = i++) {
            Point3 from = piece.corner(before);
            Point3 to = piece.corner(i);
            if ((from.z() <= plane) != (to.z() <= plane)) {
                Point3 crossing = from.plus(to.minus(from).times((plane - from.z()) / (to.z() - from.z())));
                kept.add(new Point3(crossing.x(), crossing.y(), plane));
            }
            if (to.z() <= plane) {
                kept.add(to);
            }
        }
        if (!clockwise) {
            Collections.reverse(kept);
        }
        return kept;
    }

    private void addPiece(List<Point3> corners, Color color) {
        double[] places = new double[2 * corners.size()];
        Arrays.setAll(places, i -> i % 2 == 0 ? projection.x(corners.get(i / 2)) : projection.y(corners.get(i / 2)));
        Outline whole = new Outline(places);
        Outline shown = whole;
        for (Outline.Border border : frame) {
            shown = shown.inside(border);
        }
        // This is false for what is not a number, too.
        if (shown.area() > 1e-6) {
            Outline.Border nearness = nearnessAcross(whole, corners);
            budget.allocate(BYTES_PER_FACET);
            facets.add(new Facet(shown, nearness, shown.lowest(nearness), shown.highest(nearness), color));
        }
    }

    /** Newell's plane through the corners. */
    private Outline.Border nearnessAcross(Outline outline, List<Point3> corners) {
        double base = projection.nearness(corners.get(0));
        double a = 0;
        double b = 0;
        for (int i = 0, before = corners.size() - 1; i < corners.size(); before = i++) {
            double rise = projection.nearness(corners.get(before)) + projection.nearness(corners.get(i)) - 2 * base;
            a += (outline.y(i) - outline.y(before)) * rise;
            b += (outline.x(before) - outline.x(i)) * rise;
        }
        a /= 2 * outline.area();
        b /= 2 * outline.area();
        return new Outline.Border(a, b, base - a * outline.x(0) - b * outline.y(0));
    }
}
