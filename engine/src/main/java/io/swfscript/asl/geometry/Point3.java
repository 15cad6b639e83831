package io.swfscript.asl.geometry;

/** ASL's {@code point3}: a position, a direction, or a color with parts from 0 to 1. */
public record Point3(float x, float y, float z) {
    public static final Point3 ZERO = new Point3(0, 0, 0);

    /** The nearest point of floats. */
    public static Point3 of(double x, double y, double z) {
        // Adding zero turns -0 into 0.
        return new Point3((float) x + 0f, (float) y + 0f, (float) z + 0f);
    }

    public Point3 plus(Point3 other) {
        return new Point3(x + other.x, y + other.y, z + other.z);
    }

    public Point3 minus(Point3 other) {
        return new Point3(x - other.x, y - other.y, z - other.z);
    }

    public Point3 times(float factor) {
        return new Point3(x * factor, y * factor, z * factor);
    }

    public float dot(Point3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Point3 cross(Point3 other) {
        return new Point3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public float length() {
        float square = dot(this);
        return isExact(square) ? (float) Math.sqrt(square) : extremeLength();
    }

    private static boolean isExact(float square) {
        return square > 1e-30f && square < 1e30f;
    }

    /** Doubles are slower, and only needed where a float's square is too large or too small. */
    private float extremeLength() {
        return (float) Math.sqrt((double) x * x + (double) y * y + (double) z * z);
    }

    /** The same direction at length 1. Zero stays zero. */
    public Point3 normalized() {
        float square = dot(this);
        float divisor = isExact(square) ? (float) Math.sqrt(square) : Floats.divisorOf(extremeLength());
        return new Point3(x / divisor, y / divisor, z / divisor);
    }

    @Override
    public String toString() {
        return Floats.tuple(", ", x, y, z);
    }
}
