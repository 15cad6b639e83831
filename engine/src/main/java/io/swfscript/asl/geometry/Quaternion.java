package io.swfscript.asl.geometry;

import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;

/** ASL's {@code quaternion}, with the scalar last. As a rotation it need not have length 1, and zero turns nothing. */
public record Quaternion(float x, float y, float z, float w) {
    public static final Quaternion IDENTITY = new Quaternion(0, 0, 0, 1);

    /** A turn about {@code axis}, counter-clockwise when the axis points at the viewer. */
    public static Quaternion about(Point3 axis, double degrees) {
        return of(new Quaterniond().fromAxisAngleDeg(axis.x(), axis.y(), axis.z(), degrees));
    }

    /** A roll about z, then a pitch about x, then a yaw about y, in degrees. */
    public static Quaternion ofRollPitchYaw(double roll, double pitch, double yaw) {
        return of(new Quaterniond()
                .rotationY(Math.toRadians(yaw))
                .rotateX(Math.toRadians(pitch))
                .rotateZ(Math.toRadians(roll)));
    }

    /** The turn that points z along {@code direction} and keeps x level. */
    public static Quaternion facing(Point3 direction) {
        return ofRollPitchYaw(
                0,
                Math.toDegrees(Math.atan2(-direction.y(), Math.hypot(direction.x(), direction.z()))),
                Math.toDegrees(Math.atan2(direction.x() + 0f, direction.z() + 0f)));
    }

    static Quaternion of(Quaterniondc turn) {
        return new Quaternion(
                (float) turn.x() + 0f, (float) turn.y() + 0f, (float) turn.z() + 0f, (float) turn.w() + 0f);
    }

    /** The angles that {@link #ofRollPitchYaw} takes, as x, y and z. */
    public Point3 toRollPitchYaw() {
        Matrix4d turn = new Matrix4d().rotation(toRotation());
        double level = Math.hypot(turn.m20(), turn.m22());
        // Straight up or down, roll and yaw turn about the same axis.
        boolean upright = level < 1e-6;
        return Point3.of(
                upright ? 0 : Math.toDegrees(Math.atan2(turn.m01(), turn.m11())),
                Math.toDegrees(Math.atan2(-turn.m21(), level)),
                Math.toDegrees(upright ? Math.atan2(-turn.m02(), turn.m00()) : Math.atan2(turn.m20(), turn.m22())));
    }

    /** The product. As a rotation, {@code other} comes first. */
    public Quaternion times(Quaternion other) {
        return new Quaternion(
                w * other.x + x * other.w + y * other.z - z * other.y,
                w * other.y - x * other.z + y * other.w + z * other.x,
                w * other.z + x * other.y - y * other.x + z * other.w,
                w * other.w - x * other.x - y * other.y - z * other.z);
    }

    /** The rotation that is {@code fraction} of the shorter way to {@code other}. */
    public Quaternion slerp(Quaternion other, double fraction) {
        return of(toRotation().slerp(other.toRotation(), fraction));
    }

    public float length() {
        return (float) Math.sqrt((double) x * x + (double) y * y + (double) z * z + (double) w * w);
    }

    /** The same direction at length 1. Zero stays zero. */
    public Quaternion normalized() {
        float divisor = Floats.divisorOf(length());
        return new Quaternion(x / divisor, y / divisor, z / divisor, w / divisor);
    }

    Quaterniond toRotation() {
        return length() == 0 ? new Quaterniond() : new Quaterniond(x, y, z, w).normalize();
    }

    @Override
    public String toString() {
        return Floats.tuple(", ", x, y, z, w);
    }
}
