package io.swfscript.asl.geometry;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The corners of one face in space, which need be neither flat nor convex. */
public final class Polygon {
    private static final double FLATNESS = 1e-4;

    private final Point3[] corners;
    private final Point3 normal;

    /** The array is not copied. */
    public Polygon(Point3[] corners) {
        this.corners = corners;
        Point3 sum = Point3.ZERO;
        for (int i = 2; i < corners.length; i++) {
            sum = sum.plus(corners[i].minus(corners[0]).cross(corners[i - 1].minus(corners[0])));
        }
        normal = sum.normalized();
    }

    /** A face, with its points taken from {@code points}. */
    public static Polygon of(Faces faces, int face, IntFunction<Point3> points) {
        Point3[] corners = new Point3[faces.sides(face)];
        Arrays.setAll(corners, i -> points.apply(faces.pointAt(faces.firstCorner(face) + i)));
        return new Polygon(corners);
    }

    public int sides() {
        return corners.length;
    }

    public Point3 corner(int position) {
        return corners[position];
    }

    /** Of length 1 and outwards; zero if the polygon has no area. */
    public Point3 normal() {
        return normal;
    }

    public boolean isFlat() {
        double reach = 0;
        double height = 0;
        for (Point3 corner : corners) {
            reach = Math.max(reach, corner.minus(corners[0]).length());
            height = Math.max(height, Math.abs(corner.minus(corners[0]).dot(normal)));
        }
        return height <= FLATNESS * reach;
    }

    public boolean isConvex() {
        int count = corners.length;
        for (int i = 0; i < count && count > 3; i++) {
            if (turn(i, (i + 1) % count, (i + 2) % count) < -FLATNESS) {
                return false;
            }
        }
        return true;
    }

    /** Three positions for each triangle. A convex polygon becomes a fan round its first corner. */
    public int[] triangles(Effort effort) {
        int count = corners.length;
        int[] next = new int[count];
        Arrays.setAll(next, i -> (i + 1) % count);
        int[] triangles = new int[3 * (count - 2)];
        boolean fan = isConvex();
        int a = 0;
        for (int made = 0, refused = 0; made < count - 2; ) {
            int b = next[a];
            // An outline that crosses itself may have no ear.
            fan |= refused > count - made;
            if (fan || isEar(a, next, effort)) {
                System.arraycopy(new int[] {a, b, next[b]}, 0, triangles, 3 * made++, 3);
                next[a] = next[b];
                refused = 0;
            } else {
                a = b;
                refused++;
            }
        }
        return triangles;
    }

    private boolean isEar(int a, int[] next, Effort effort) {
        int b = next[a];
        int c = next[b];
        if (turn(a, b, c) < 0) {
            return false;
        }
        effort.spend(corners.length / 4, 0);
        for (int i = next[c]; i != a; i = next[i]) {
            // The two sides of a bridge to a hole share their points.
            boolean shared =
                    corners[i].equals(corners[a]) || corners[i].equals(corners[b]) || corners[i].equals(corners[c]);
            if (!shared && turn(a, b, i) >= 0 && turn(b, c, i) >= 0 && turn(c, a, i) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** The sine of the turn at {@code b}, positive if it goes the polygon's way. */
    private float turn(int a, int b, int c) {
        return corners[c]
                .minus(corners[b])
                .normalized()
                .cross(corners[b].minus(corners[a]).normalized())
                .dot(normal);
    }
}
