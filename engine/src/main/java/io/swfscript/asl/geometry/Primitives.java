package io.swfscript.asl.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tessellates the parametric shapes, with points and faces in Anim8or's order. */
public final class Primitives {
    private Primitives() {}

    /** A sphere round the origin, with its poles on the y axis. */
    public static Geometry sphere(float diameter, int around, int along) {
        Geometry mesh = new Geometry();
        if (around == 0 || along == 0) {
            for (int pole = 0; pole <= Math.min(along, 1); pole++) {
                mesh.addPoint(along == 0 ? Point3.ZERO : Point3.of(0, (pole - 0.5) * diameter, 0));
                mesh.addTexCoord(new Point2(0, pole));
            }
            return mesh;
        }
        Grid grid = new Grid(mesh, around, along, false);
        for (int i = 0; i < around; i++) {
            for (int j = 0; j <= along; j++) {
                boolean pole = j == 0 || j == along;
                double angle = Math.PI * j / along;
                grid.points[i][j] = pole && i > 0
                        ? grid.points[0][j]
                        : mesh.addPoint(onCircle(
                                pole ? 0 : diameter * Math.sin(angle), i, around, -diameter / 2.0 * Math.cos(angle)));
            }
        }
        for (int j = 0; j < along; j++) {
            for (int i = 0; i < around; i++) {
                if (j == 0) {
                    grid.face(i, 0, i, 1, i + 1, 1);
                } else if (j == along - 1) {
                    grid.face(i + 1, j, i, j, i, along);
                } else {
                    grid.face(i + 1, j, i, j, i, j + 1, i + 1, j + 1);
                }
            }
        }
        return mesh;
    }

    /** A cylinder or cone that stands on the origin and rises along y. */
    public static Geometry cylinder(
            float length,
            float startDiameter,
            float endDiameter,
            int around,
            int along,
            boolean capStart,
            boolean capEnd) {
        Geometry mesh = new Geometry();
        Grid grid = new Grid(mesh, around, along, !capStart || !capEnd);
        for (int i = 0; i < around; i++) {
            for (int j = 0; j <= along; j++) {
                double height = (double) j / along;
                grid.points[i][j] = mesh.addPoint(
                        onCircle(startDiameter * (1 - height) + endDiameter * height, i, around, length * height));
            }
        }
        for (int i = 0; i < around; i++) {
            for (int j = 0; j < along; j++) {
                if (endDiameter <= startDiameter) {
                    grid.face(i + 1, j, i, j, i, j + 1, i + 1, j + 1);
                } else {
                    grid.face(i, j, i, j + 1, i + 1, j + 1, i + 1, j);
                }
            }
        }
        if (capEnd && endDiameter > 0) {
            grid.face(IntStream.range(0, around)
                    .flatMap(i -> IntStream.of(around - 1 - i, along))
                    .toArray());
        }
        if (capStart && startDiameter > 0) {
            grid.face(
                    IntStream.range(0, around).flatMap(i -> IntStream.of(i, 0)).toArray());
        }
        return mesh;
    }

    /** A box round the origin, with so many faces along x, y and z. */
    public static Geometry cube(Point3 size, int x, int y, int z) {
        return CubeMesh.of(size, x, y, z);
    }

    /** An octahedron with each edge cut in {@code parts}, pushed out to a sphere. */
    public static Geometry geodesic(float diameter, int parts) {
        return GeodesicMesh.of(diameter, parts);
    }

    private static Point3 onCircle(double diameter, int step, int steps, double y) {
        double angle = 2 * Math.PI * step / steps;
        return Point3.of(diameter / 2 * snapped(Math.cos(angle)), snapped(y), -diameter / 2 * snapped(Math.sin(angle)));
    }

    /** The cosine of a right angle should be zero. */
    private static double snapped(double value) {
        return Math.abs(value) < 1e-12 ? 0 : value;
    }

    /** Columns round an axis, where the points wrap and the texture coordinates do not. */
    private static final class Grid {
        final int[][] points;
        private final Geometry mesh;
        private final int along;
        private final boolean showsBack;

        Grid(Geometry mesh, int around, int along, boolean showsBack) {
            this.mesh = mesh;
            this.along = along;
            this.showsBack = showsBack;
            points = new int[around][along + 1];
            for (int i = 0; i <= around; i++) {
                for (int j = 0; j <= along; j++) {
                    mesh.addTexCoord(new Point2((float) i / around, (float) j / along));
                }
            }
        }

        /** Takes a column and a row for each corner. */
        void face(int... places) {
            int[] corners = new int[places.length / 2];
            int[] texCoords = new int[corners.length];
            Arrays.setAll(corners, k -> points[places[2 * k] % points.length][places[2 * k + 1]]);
            Arrays.setAll(texCoords, k -> places[2 * k] * (along + 1) + places[2 * k + 1]);
            mesh.addFace(0, showsBack, corners, texCoords);
        }
    }
}
