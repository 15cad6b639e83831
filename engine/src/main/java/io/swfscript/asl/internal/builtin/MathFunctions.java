package io.swfscript.asl.internal.builtin;

import io.swfscript.asl.internal.runtime.Session;

/** Functions of numbers. */
public final class MathFunctions {
    private static final int LARGEST_RANDOM = 0xFFFF;

    private MathFunctions() {}

    @Declared("abs(x): The absolute value.")
    public static int abs(int x) {
        return Math.abs(x);
    }

    @Declared("abs(x): The absolute value.")
    public static float abs(float x) {
        return Math.abs(x);
    }

    @Declared("min(a, b): The smaller one.")
    public static int min(int a, int b) {
        return Math.min(a, b);
    }

    @Declared("min(a, b): The smaller one.")
    public static float min(float a, float b) {
        return Math.min(a, b);
    }

    @Declared("max(a, b): The larger one.")
    public static int max(int a, int b) {
        return Math.max(a, b);
    }

    @Declared("max(a, b): The larger one.")
    public static float max(float a, float b) {
        return Math.max(a, b);
    }

    @Declared("clamp(x, low, high): The nearest value in the range.")
    public static int clamp(int x, int low, int high) {
        return Math.max(low, Math.min(x, high));
    }

    @Declared("clamp(x, low, high): The nearest value in the range.")
    public static float clamp(float x, float low, float high) {
        return Math.max(low, Math.min(x, high));
    }

    @Declared("floor(x): Rounds down.")
    public static float floor(float x) {
        return (float) Math.floor(x);
    }

    @Declared("ceil(x): Rounds up.")
    public static float ceil(float x) {
        return (float) Math.ceil(x);
    }

    @Declared("fract(x): `x - floor(x)`.")
    public static float fract(float x) {
        return x - floor(x);
    }

    @Declared("sqrt(x): The square root.")
    public static float sqrt(float x) {
        return (float) Math.sqrt(x);
    }

    @Declared("pow(x, power): `x` to that power.")
    public static float pow(float x, float power) {
        return (float) Math.pow(x, power);
    }

    @Declared("exp(x): e to the power `x`.")
    public static float exp(float x) {
        return (float) Math.exp(x);
    }

    @Declared("log(x): The natural logarithm.")
    public static float log(float x) {
        return (float) Math.log(x);
    }

    @Declared("log10(x): The logarithm to base 10.")
    public static float log10(float x) {
        return (float) Math.log10(x);
    }

    @Declared("sin(radians): The sine.")
    public static float sin(float x) {
        return Sine.sin(x);
    }

    @Declared("cos(radians): The cosine.")
    public static float cos(float x) {
        return Sine.cos(x);
    }

    @Declared("tan(radians): The tangent.")
    public static float tan(float x) {
        return (float) Math.tan(x);
    }

    @Declared("asin(x): The arc sine.")
    public static float asin(float x) {
        return (float) Math.asin(x);
    }

    @Declared("acos(x): The arc cosine.")
    public static float acos(float x) {
        return (float) Math.acos(x);
    }

    @Declared("atan(x): The arc tangent.")
    public static float atan(float x) {
        return (float) Math.atan(x);
    }

    @Declared("atan(y, x): The angle of the point (`x`, `y`), from -PI to PI.")
    public static float atan(float y, float x) {
        return (float) Math.atan2(y, x);
    }

    @Declared("atan2(y, x): As `atan(y, x)`.")
    public static float atan2(float y, float x) {
        return atan(y, x);
    }

    @Declared("sinh(x): The hyperbolic sine.")
    public static float sinh(float x) {
        return (float) Math.sinh(x);
    }

    @Declared("cosh(x): The hyperbolic cosine.")
    public static float cosh(float x) {
        return (float) Math.cosh(x);
    }

    @Declared("tanh(x): The hyperbolic tangent.")
    public static float tanh(float x) {
        return (float) Math.tanh(x);
    }

    @Declared("lrp(share, a, b): From `a` at 0 to `b` at 1, and no further.")
    public static float lrp(float share, float a, float b) {
        return share < 0 ? a : share > 1 ? b : a * (1 - share) + b * share;
    }

    @Declared("irand(): The next random number, from 0 to 65535. Every run has the same sequence.")
    public static int irand(Session session) {
        session.setSeed(session.seed() * 1_664_525 + 1_013_904_223);
        return session.seed() >>> Short.SIZE;
    }

    @Declared("frand(): The next random number, from -1 to 1.")
    public static float frand(Session session) {
        return 2f * irand(session) / LARGEST_RANDOM - 1;
    }

    @Declared("randseed(seed): Sets the state of the random numbers, and returns the former one.")
    public static int randseed(Session session, int seed) {
        int former = session.seed();
        session.setSeed(seed);
        return former;
    }
}
