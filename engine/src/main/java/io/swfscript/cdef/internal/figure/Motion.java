package io.swfscript.cdef.internal.figure;

import io.swfscript.swf.type.Matrix;

/** A turn about the center, counter-clockwise, and then a move. Whole degrees add up without drift. */
public record Motion(int degrees, Position offset) {
    public static final Motion NONE = new Motion(0, Position.CENTER);

    public static Motion turn(int degrees, Position pivot) {
        int turn = Math.floorMod(degrees, 360);
        Position moved = new Motion(turn, Position.CENTER).apply(pivot);
        return new Motion(turn, new Position(pivot.x() - moved.x(), pivot.y() - moved.y()));
    }

    /** This, and then {@code next}. */
    public Motion then(Motion next) {
        return new Motion((degrees + next.degrees) % 360, next.apply(offset));
    }

    Position apply(Position point) {
        double cos = degrees == 0 ? 1 : StrictMath.cos(Math.toRadians(degrees));
        double sin = degrees == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
        return new Position(
                point.x() * cos - point.y() * sin + offset.x(), point.x() * sin + point.y() * cos + offset.y());
    }

    /** For a stage whose y points down, and on which the center lies at {@code center}. */
    public Matrix toMatrix(Position center) {
        return Matrix.of(1, 1, -degrees, center.x() + offset.x(), center.y() - offset.y());
    }
}
