package io.swfscript.swf.type;

/**
 * An affine transform: {@code x' = x * scaleX + y * rotateSkew1 + translateX} and
 * {@code y' = x * rotateSkew0 + y * scaleY + translateY}. The factors are 16.16 fixed point, the translation is twips.
 */
public record Matrix(int scaleX, int rotateSkew0, int rotateSkew1, int scaleY, int translateX, int translateY) {
    /** The factor 1.0. */
    public static final int ONE = 0x10000;

    public static final Matrix IDENTITY = new Matrix(ONE, 0, 0, ONE, 0, 0);

    public Matrix {
        Limit.MATRIX_FACTOR.check(scaleX);
        Limit.MATRIX_FACTOR.check(rotateSkew0);
        Limit.MATRIX_FACTOR.check(rotateSkew1);
        Limit.MATRIX_FACTOR.check(scaleY);
        Limit.COORDINATE.check(translateX);
        Limit.COORDINATE.check(translateY);
    }

    /** The transform {@code x' = a x + c y + dx}, {@code y' = b x + d y + dy}, in pixels. */
    public static Matrix of(double a, double b, double c, double d, double dx, double dy) {
        return new Matrix(
                Limit.MATRIX_FACTOR.encode(a),
                Limit.MATRIX_FACTOR.encode(b),
                Limit.MATRIX_FACTOR.encode(c),
                Limit.MATRIX_FACTOR.encode(d),
                Limit.COORDINATE.encode(dx),
                Limit.COORDINATE.encode(dy));
    }

    /** Scales, turns clockwise by {@code degrees}, and then moves by so many pixels. */
    public static Matrix of(double scaleX, double scaleY, double degrees, double dx, double dy) {
        double cos = degrees == 0 ? 1 : StrictMath.cos(Math.toRadians(degrees));
        double sin = degrees == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
        return of(scaleX * cos, scaleX * sin, -scaleY * sin, scaleY * cos, dx, dy);
    }

    /** A move by so many pixels. */
    public static Matrix translation(double dx, double dy) {
        return new Matrix(ONE, 0, 0, ONE, Limit.COORDINATE.encode(dx), Limit.COORDINATE.encode(dy));
    }
}
