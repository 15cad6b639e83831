package io.swfscript.asl.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tessellates a geodesic sphere. Its points are those of the lattice where |x| + |y| + |z| is the number of parts. */
final class GeodesicMesh {
    private static final List<Point3> TIPS = List.of(
            new Point3(0, 1, 0),
            new Point3(0, -1, 0),
            new Point3(0, 0, 1),
            new Point3(0, 0, -1),
            new Point3(1, 0, 0),
            new Point3(-1, 0, 0));

    /** The tips on the equator, in the order in which u grows. */
    private static final int[] EQUATOR = {4, 3, 5, 2, 4};

    private final Geometry mesh = new Geometry();
    private final Map<Point3, Integer> points = new HashMap<>();
    private final Map<Point2, Integer> texCoords = new HashMap<>();
    private final float radius;
    private final int parts;

    private GeodesicMesh(float radius, int parts) {
        this.radius = radius;
        this.parts = parts;
    }

    static Geometry of(float diameter, int parts) {
        GeodesicMesh sphere = new GeodesicMesh(diameter / 2, parts);
        TIPS.forEach(tip -> sphere.point(tip.times(Math.max(parts, 1))));
        for (int pole = 0; pole < 2; pole++) {
            for (int quarter = 0; quarter < 4; quarter++) {
                sphere.octant(pole, quarter);
            }
        }
        return sphere.mesh;
    }

    private void octant(int pole, int quarter) {
        for (int row = 0; row < parts; row++) {
            for (int step = 0; step <= row; step++) {
                triangle(pole, quarter, row, step, row + 1, step + 1, row + 1, step);
                if (step < row) {
                    triangle(pole, quarter, row, step, row, step + 1, row + 1, step + 1);
                }
            }
        }
    }

    /** Takes for each corner its row from the pole and its step along that row. */
    private void triangle(int pole, int quarter, int... places) {
        int[] corners = new int[3];
        int[] uvs = new int[3];
        for (int i = 0; i < 3; i++) {
            int row = places[2 * i];
            int step = places[2 * i + 1];
            Point3 lattice = TIPS.get(pole)
                    .times((float) (parts - row))
                    .plus(TIPS.get(EQUATOR[quarter]).times((float) (row - step)))
                    .plus(TIPS.get(EQUATOR[quarter + 1]).times(step));
            double round = row == 0 ? 0.5 : Math.atan2(step, row - step) / (Math.PI / 2);
            Point2 uv = new Point2((float) (quarter + round) / 4, (float)
                    (Math.acos(-lattice.normalized().y()) / Math.PI));
            // The southern half is a mirror image.
            int position = pole == 0 ? i : 2 - i;
            corners[position] = point(lattice);
            uvs[position] = texCoords.computeIfAbsent(uv, mesh::addTexCoord);
        }
        mesh.addFace(0, false, corners, uvs);
    }

    private int point(Point3 lattice) {
        return points.computeIfAbsent(
                lattice.plus(Point3.ZERO),
                place -> mesh.addPoint(place.normalized().times(radius)));
    }
}
