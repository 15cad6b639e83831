package io.swfscript.asl.internal.builtin;

import io.swfscript.asl.geometry.Floats;
import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Transform;

/** Functions of points and quaternions. */
public final class VectorFunctions {
    private VectorFunctions() {}

    @Declared("length(v): The length.")
    public static float length(Point2 v) {
        return v.length();
    }

    @Declared("length(v): The length.")
    public static float length(Point3 v) {
        return v.length();
    }

    @Declared("length(v): The length.")
    public static float length(Quaternion v) {
        return v.length();
    }

    @Declared("normalize(v): At length 1. Zero stays zero.")
    public static Point2 normalize(Point2 v) {
        return v.normalized();
    }

    @Declared("normalize(v): At length 1. Zero stays zero.")
    public static Point3 normalize(Point3 v) {
        return v.normalized();
    }

    @Declared("normalize(v): At length 1. Zero stays zero.")
    public static Quaternion normalize(Quaternion v) {
        return v.normalized();
    }

    @Declared("dot(a, b): The dot product.")
    public static float dot(Point3 a, Point3 b) {
        return a.dot(b);
    }

    @Declared("cross(a, b): The cross product.")
    public static Point3 cross(Point3 a, Point3 b) {
        return a.cross(b);
    }

    @Declared("RPYtoQuaternion(roll, pitch, yaw): Turns about z, then x, then y, in degrees. `w` is never negative.")
    public static Quaternion ofAngles(float roll, float pitch, float yaw) {
        Quaternion turn = Quaternion.ofRollPitchYaw(roll, pitch, yaw);
        return turn.w() < 0 ? new Quaternion(0 - turn.x(), 0 - turn.y(), 0 - turn.z(), -turn.w()) : turn;
    }

    @Declared("QuaternionToRPY(turn): Its roll, pitch and yaw, as x, y and z.")
    public static Point3 toAngles(Quaternion turn) {
        return turn.toRollPitchYaw();
    }

    @Declared("slerp(share, a, b): From the rotation `a` at 0 to `b` at 1, the shorter way.")
    public static Quaternion slerp(float share, Quaternion a, Quaternion b) {
        return a.slerp(b, Floats.clamp(share, 0, 1));
    }

    @Declared("toFloat4x4(turn): The matrix of a rotation.")
    public static Transform toMatrix(Quaternion turn) {
        return Transform.of(turn);
    }
}
