package io.swfscript.asl.geometry;

/** The smallest box along the axes around some points. */
public record Box(Point3 low, Point3 high) {
    /** Around no points. */
    public static final Box EMPTY = new Box(
            new Point3(Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE),
            new Point3(-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE));

    public boolean isEmpty() {
        return low.x() > high.x();
    }

    public Point3 center() {
        return low.times(0.5f).plus(high.times(0.5f));
    }

    /** This box, grown to hold the points of {@code geometry} where {@code placement} puts them. */
    public Box around(Geometry geometry, Transform placement) {
        Box box = this;
        for (int i = 0; i < geometry.pointCount(); i++) {
            box = box.around(placement.project(geometry.point(i)));
        }
        return box;
    }

    /** This box, grown to hold {@code point}. */
    public Box around(Point3 point) {
        return new Box(
                new Point3(Math.min(low.x(), point.x()), Math.min(low.y(), point.y()), Math.min(low.z(), point.z())),
                new Point3(
                        Math.max(high.x(), point.x()), Math.max(high.y(), point.y()), Math.max(high.z(), point.z())));
    }
}
