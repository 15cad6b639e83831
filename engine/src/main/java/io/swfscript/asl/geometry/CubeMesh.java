package io.swfscript.asl.geometry;

import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Tessellates a box. */
final class CubeMesh {
    private final Geometry mesh = new Geometry();

    /** Numbers the lattice points as they are added. */
    private final PairIndex numbers = new PairIndex();

    private final Point3 size;
    private final int x;
    private final int y;
    private final int z;

    private CubeMesh(Point3 size, int x, int y, int z) {
        this.size = size;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    static Geometry of(Point3 size, int x, int y, int z) {
        CubeMesh cube = new CubeMesh(size, x, y, z);
        each(0, x, 0, y, (i, j) -> IntStream.of(0, z).forEach(k -> cube.point(i, j, k)));
        each(0, y, 1, z - 1, (j, k) -> IntStream.of(0, x).forEach(i -> cube.point(i, j, k)));
        each(1, x - 1, 1, z - 1, (i, k) -> IntStream.of(0, y).forEach(j -> cube.point(i, j, k)));
        cube.side(x, y, true, (i, j) -> cube.point(i, j, 0));
        cube.side(x, y, false, (i, j) -> cube.point(i, j, z));
        cube.side(y, z, true, (j, k) -> cube.point(0, j, k));
        cube.side(y, z, false, (j, k) -> cube.point(x, j, k));
        cube.side(x, z, true, (i, k) -> cube.point(i, y, k));
        cube.side(x, z, false, (i, k) -> cube.point(i, 0, k));
        return cube.mesh;
    }

    private static void each(int firstA, int lastA, int firstB, int lastB, BiConsumer<Integer, Integer> action) {
        for (int a = firstA; a <= lastA; a++) {
            for (int b = firstB; b <= lastB; b++) {
                action.accept(a, b);
            }
        }
    }

    private void side(int countA, int countB, boolean alongAFirst, IntBinaryOperator point) {
        for (int a = 0; a < countA; a++) {
            for (int b = 0; b < countB; b++) {
                int alongA = point.applyAsInt(a + 1, b);
                int alongB = point.applyAsInt(a, b + 1);
                int[] corners = {
                    point.applyAsInt(a, b),
                    alongAFirst ? alongA : alongB,
                    point.applyAsInt(a + 1, b + 1),
                    alongAFirst ? alongB : alongA
                };
                mesh.addFace(0, false, corners, corners);
            }
        }
    }

    private int point(int i, int j, int k) {
        int number = numbers.numberOf(i * (y + 1) + j, k);
        if (number == mesh.pointCount()) {
            mesh.addPoint(Point3.of(
                    ((double) i / x - 0.5) * size.x(),
                    ((double) j / y - 0.5) * size.y(),
                    ((double) k / z - 0.5) * size.z()));
            mesh.addTexCoord(new Point2((float) i / x, (float) j / y));
        }
        return number;
    }
}
