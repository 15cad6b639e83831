package io.swfscript.cdef.internal.figure;

/** A point, in pixels from the center of what holds it. */
public record Position(double x, double y) {
    public static final Position CENTER = new Position(0, 0);

    double distanceTo(Position other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    Position towards(Position other, double share) {
        return new Position(x + share * (other.x - x), y + share * (other.y - y));
    }
}
