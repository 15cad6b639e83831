package io.swfscript.swf.type;

/** A rectangle in twips, of which a pixel has 20. */
public record Rect(int xMin, int yMin, int xMax, int yMax) {
    public Rect {
        Limit.COORDINATE.check(xMin);
        Limit.COORDINATE.check(yMin);
        Limit.COORDINATE.check(xMax);
        Limit.COORDINATE.check(yMax);
    }

    /** The rectangle between two opposite corners, given in pixels and in any order. */
    public static Rect ofPixels(double x1, double y1, double x2, double y2) {
        return new Rect(
                Limit.COORDINATE.encode(Math.min(x1, x2)),
                Limit.COORDINATE.encode(Math.min(y1, y2)),
                Limit.COORDINATE.encode(Math.max(x1, x2)),
                Limit.COORDINATE.encode(Math.max(y1, y2)));
    }

    public double widthInPixels() {
        return Limit.COORDINATE.decode(xMax - xMin);
    }

    public double heightInPixels() {
        return Limit.COORDINATE.decode(yMax - yMin);
    }
}
