package io.swfscript.asl.geometry;

import java.util.StringJoiner;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** ASL's {@code float4x4}: an immutable affine transform. */
public final class Transform {
    public static final Transform IDENTITY = new Transform(new Matrix4d());

    /** Takes every point to the origin. A variable starts as this. */
    public static final Transform ZERO = new Transform(new Matrix4d().scaling(0));

    private final Matrix4dc matrix;

    private Transform(Matrix4dc matrix) {
        this.matrix = matrix;
    }

    /** Scales, turns, and then moves to {@code origin}. */
    public static Transform of(Point3 origin, Quaternion orientation, float scale) {
        return new Transform(new Matrix4d()
                .translation(origin.x(), origin.y(), origin.z())
                .rotate(orientation.toRotation())
                .scale(scale));
    }

    public static Transform of(Quaternion orientation) {
        return of(Point3.ZERO, orientation, 1);
    }

    /** Applies {@code inner} first, and then this. */
    public Transform times(Transform inner) {
        return new Transform(matrix.mul(inner.matrix, new Matrix4d()));
    }

    public Transform inverse() {
        return new Transform(matrix.invertAffine(new Matrix4d()));
    }

    /** Whether it turns a right hand into a left one. */
    public boolean mirrors() {
        return matrix.determinant3x3() < 0;
    }

    /** The turn alone, without move and scale. */
    public Quaternion orientation() {
        return matrix.determinant3x3() == 0
                ? Quaternion.IDENTITY
                : Quaternion.of(
                        matrix.getUnnormalizedRotation(new Quaterniond()).normalize());
    }

    public Point3 project(Point3 point) {
        Vector3d moved = matrix.transformPosition(new Vector3d(point.x(), point.y(), point.z()));
        return Point3.of(moved.x, moved.y, moved.z);
    }

    /** Transforms a direction, which no move affects. */
    public Point3 projectDirection(Point3 direction) {
        Vector3d turned = matrix.transformDirection(new Vector3d(direction.x(), direction.y(), direction.z()));
        return Point3.of(turned.x, turned.y, turned.z);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transform that && matrix.equals(that.matrix);
    }

    @Override
    public int hashCode() {
        return matrix.hashCode();
    }

    /** The first three rows. */
    @Override
    public String toString() {
        StringJoiner rows = new StringJoiner(", ", "(", ")");
        for (int row = 0; row < 3; row++) {
            float[] cells = new float[4];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = (float) matrix.get(column, row);
            }
            rows.add(Floats.tuple(", ", cells));
        }
        return rows.toString();
    }
}
