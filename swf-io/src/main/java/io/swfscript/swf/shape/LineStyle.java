package io.swfscript.swf.shape;

import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/** The stroke of an outline, {@code width} twips wide. Players draw any line at least one pixel wide. */
public record LineStyle(int width, FillStyle paint, StrokeOptions options) {
    public LineStyle {
        Limit.LINE_WIDTH.check(width);
    }

    /** A plain line with round ends. */
    public static LineStyle ofPixels(double width, Color color) {
        return new LineStyle(Limit.LINE_WIDTH.encode(width), new FillStyle.Solid(color), StrokeOptions.DEFAULT);
    }

    public Feature requiredFeature() {
        return options.requiredFeature()
                .and(paint instanceof FillStyle.Solid ? paint.requiredFeature() : Feature.LINE_FILL);
    }
}
