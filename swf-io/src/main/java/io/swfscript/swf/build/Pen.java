package io.swfscript.swf.build;

/** Draws outlines. Positions are pixels from the shape's origin, with y pointing down. */
public interface Pen {
    /** Starts a new outline. */
    Pen moveTo(double x, double y);

    Pen lineTo(double x, double y);

    /** Draws a quadratic curve. */
    Pen curveTo(double controlX, double controlY, double x, double y);

    /** Draws a line back to the start of the outline. */
    Pen close();

    /** Draws a curve back to the start of the outline. */
    Pen closeWithCurve(double controlX, double controlY);

    double x();

    double y();

    /** How many records the drawing takes so far. A long edge makes several. */
    int recordCount();
}
