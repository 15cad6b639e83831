package io.swfscript.asl.geometry;

/** ASL's {@code point2}. */
public record Point2(float x, float y) {
    public static final Point2 ZERO = new Point2(0, 0);

    public float length() {
        return (float) Math.sqrt((double) x * x + (double) y * y);
    }

    /** The same direction at length 1. Zero stays zero. */
    public Point2 normalized() {
        float divisor = Floats.divisorOf(length());
        return new Point2(x / divisor, y / divisor);
    }

    @Override
    public String toString() {
        return Floats.tuple(", ", x, y);
    }
}
