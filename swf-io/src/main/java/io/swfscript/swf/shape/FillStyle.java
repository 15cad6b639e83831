package io.swfscript.swf.shape;

import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;

/**
 * The paint of an area or a line. A gradient fills a square of 32,768 twips (1,638.4 pixels) around the origin, which
 * its matrix maps into the shape.
 */
public sealed interface FillStyle {
    Feature requiredFeature();

    /** One color. */
    record Solid(Color color) implements FillStyle {
        @Override
        public Feature requiredFeature() {
            return color.requiredFeature();
        }
    }

    /** A ramp from the left side of the gradient square to its right side. */
    record Linear(Gradient gradient, Matrix matrix) implements FillStyle {
        @Override
        public Feature requiredFeature() {
            return gradient.requiredFeature();
        }
    }

    /** A ramp from the center of the gradient square to the circle that touches its sides. */
    record Radial(Gradient gradient, Matrix matrix) implements FillStyle {
        @Override
        public Feature requiredFeature() {
            return gradient.requiredFeature();
        }
    }

    /** A radial ramp that starts off center: {@code focalPoint} runs from -256 at the left to 256 at the right. */
    record Focal(Gradient gradient, Matrix matrix, int focalPoint) implements FillStyle {
        public Focal {
            Limit.FOCAL_POINT.check(focalPoint);
        }

        @Override
        public Feature requiredFeature() {
            return Feature.FOCAL_GRADIENT;
        }
    }
}
