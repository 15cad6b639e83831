package io.swfscript.asl.internal.builtin;

/**
 * The sine and cosine of a float. Exact enough to round to one, they take half the time of Java's, and are the same
 * on every machine.
 */
final class Sine {
    /** Up to here, a multiple of the first part of π/2 is exact. */
    private static final double LARGEST_REDUCED = 1 << 19;

    /** The first 33 bits of π/2, and the rest. */
    private static final double HALF_PI_HIGH = 0x1.921fb544p0;

    private static final double HALF_PI_LOW = 0x1.0b4611a626331p-34;

    private Sine() {}

    static float sin(float x) {
        return Math.abs(x) < LARGEST_REDUCED && x != 0 ? turned(x, 0) : (float) StrictMath.sin(x);
    }

    static float cos(float x) {
        return Math.abs(x) < LARGEST_REDUCED ? turned(x, 1) : (float) StrictMath.cos(x);
    }

    /** The sine of {@code x} plus so many right angles, by the Taylor series around the nearest right angle. */
    private static float turned(double x, int rightAngles) {
        double nearest = Math.rint(x * (2 / Math.PI));
        double r = x - nearest * HALF_PI_HIGH - nearest * HALF_PI_LOW;
        double r2 = r * r;
        double r4 = r2 * r2;
        int quadrant = (int) nearest + rightAngles;
        double value = (quadrant & 1) == 0
                ? r
                        + r
                                * r2
                                * ((-1 / 6.0 + r2 * (1 / 120.0))
                                        + r4
                                                * ((-1 / 5040.0 + r2 * (1 / 362_880.0))
                                                        + r4 * (-1 / 39_916_800.0 + r2 * (1 / 6_227_020_800.0))))
                : 1
                        + r2
                                * ((-1 / 2.0 + r2 * (1 / 24.0))
                                        + r4
                                                * ((-1 / 720.0 + r2 * (1 / 40_320.0))
                                                        + r4 * (-1 / 3_628_800.0 + r2 * (1 / 479_001_600.0))));
        return (float) ((quadrant & 2) == 0 ? value : -value);
    }
}
