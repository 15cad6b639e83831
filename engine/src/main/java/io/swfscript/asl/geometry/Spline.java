package io.swfscript.asl.geometry;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chain of cubic Bézier curves. A position along it is a fraction of its length, from 0 to 1. */
public final class Spline {
    private static final int SAMPLES_PER_CURVE = 128;

    /** A point that the spline passes. Its handles are offsets from it. */
    public record Knot(Point3 position, Point3 forward, Point3 backward) {}

    private final List<Knot> knots;
    private final int curves;

    /** The length up to each sample. */
    private double @Nullable [] lengths;

    /** Takes one knot or more. */
    public Spline(List<Knot> knots, boolean closed) {
        if (knots.isEmpty()) {
            throw new IllegalArgumentException("a spline needs a knot");
        }
        this.knots = List.copyOf(knots);
        curves = closed || knots.size() == 1 ? knots.size() : knots.size() - 1;
    }

    /** The point of the cubic curve with these four control points at {@code t}, from 0 to 1. */
    public static Point3 bezier(Point3 a, Point3 b, Point3 c, Point3 d, double t) {
        return Point3.of(
                bezier(a.x(), b.x(), c.x(), d.x(), t),
                bezier(a.y(), b.y(), c.y(), d.y(), t),
                bezier(a.z(), b.z(), c.z(), d.z(), t));
    }

    private static double bezier(double a, double b, double c, double d, double t) {
        double s = 1 - t;
        return s * s * s * a + 3 * s * t * (s * b + t * c) + t * t * t * d;
    }

    /** An estimate of the memory that measuring the spline takes. */
    public long bytes() {
        return (long) Double.BYTES * SAMPLES_PER_CURVE * curves;
    }

    public float length() {
        return (float) lengths()[curves * SAMPLES_PER_CURVE];
    }

    public Point3 point(float fraction) {
        return pointOfCurves(parameterAt(fraction));
    }

    /** The direction, at length 1. */
    public Point3 tangent(float fraction) {
        // Where a handle has no length the curve stands still, but it has a direction just beside.
        double parameter = Math.max(1e-6, Math.min(parameterAt(fraction), curves - 1e-6));
        int curve = (int) parameter;
        double t = Math.max(1e-6, parameter - curve);
        Knot from = knots.get(curve);
        Knot to = knots.get((curve + 1) % knots.size());
        Point3 across = to.position().plus(to.backward()).minus(from.position().plus(from.forward()));
        return from.forward()
                .times((float) ((1 - t) * (1 - t)))
                .plus(across.times((float) (2 * t * (1 - t))))
                .minus(to.backward().times((float) (t * t)))
                .normalized();
    }

    private Point3 pointOfCurves(double parameter) {
        int curve = Math.min((int) parameter, curves - 1);
        Knot from = knots.get(curve);
        Knot to = knots.get((curve + 1) % knots.size());
        return bezier(
                from.position(),
                from.position().plus(from.forward()),
                to.position().plus(to.backward()),
                to.position(),
                parameter - curve);
    }

    private double parameterAt(float fraction) {
        double[] table = lengths();
        double wanted = Floats.clamp(fraction, 0, 1) * table[table.length - 1];
        int found = Arrays.binarySearch(table, wanted);
        int before = Math.max(0, Math.min(-found - 2, table.length - 2));
        double sample = found >= 0 ? found : before + (wanted - table[before]) / (table[before + 1] - table[before]);
        return sample / SAMPLES_PER_CURVE;
    }

    private double[] lengths() {
        if (lengths == null) {
            lengths = new double[curves * SAMPLES_PER_CURVE + 1];
            for (int i = 1; i < lengths.length; i++) {
                lengths[i] = lengths[i - 1]
                        + pointOfCurves((double) i / SAMPLES_PER_CURVE)
                                .minus(pointOfCurves((i - 1.0) / SAMPLES_PER_CURVE))
                                .length();
            }
        }
        return lengths;
    }
}
