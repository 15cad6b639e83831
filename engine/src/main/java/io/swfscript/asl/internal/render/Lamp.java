package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Floats;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.model.Element;

/** A light at one moment. It shines along {@code direction}, which has length 1. */
record Lamp(
        Element.Spread spread,
        Point3 position,
        Point3 direction,
        Point3 color,
        Element.Falloff radii,
        Element.Falloff angles) {
    private static final Element.Falloff NONE = new Element.Falloff(0, 0);

    /** What lights a view that has no lamps, in its coordinates: from behind the viewer, above and to the left. */
    static final Lamp DEFAULT = new Lamp(
            Element.Spread.INFINITE, Point3.ZERO, new Point3(2, -3, -6).times(1f / 7), new Point3(1, 1, 1), NONE, NONE);

    Lamp movedBy(Transform transform) {
        return new Lamp(
                spread,
                transform.project(position),
                transform.projectDirection(direction).normalized(),
                color,
                radii,
                angles);
    }

    Point3 directionFrom(Point3 point) {
        return spread == Element.Spread.INFINITE
                ? direction.times(-1)
                : position.minus(point).normalized();
    }

    Point3 colorAt(Point3 point) {
        if (spread == Element.Spread.INFINITE) {
            return color;
        }
        Point3 ray = point.minus(position);
        float width = 2
                * (float) Math.toDegrees(
                        StrictMath.acos(Floats.clamp(ray.normalized().dot(direction), -1, 1)));
        return color.times(
                share(ray.length(), radii) * (spread == Element.Spread.SPOTLIGHT ? share(width, angles) : 1));
    }

    private static float share(float value, Element.Falloff falloff) {
        return value <= falloff.inner()
                ? 1
                : value >= falloff.outer() ? 0 : (falloff.outer() - value) / (falloff.outer() - falloff.inner());
    }
}
