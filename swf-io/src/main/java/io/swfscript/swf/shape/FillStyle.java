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

    /** A fill with a gradient. */
    sealed interface Graded extends FillStyle {
        Gradient gradient();

        Matrix matrix();

        @Override
        default Feature requiredFeature() {
            return gradient().requiredFeature();
        }
    }

    /** A ramp from the left side of the gradient square to its right side. */
    record Linear(Gradient gradient, Matrix matrix) implements Graded {}

    /** A ramp from the center of the gradient square to the circle that touches its sides. */
    record Radial(Gradient gradient, Matrix matrix) implements Graded {}

    /** A radial ramp that starts off center: {@code focalPoint} runs from -256 at the left to 256 at the right. */
    record Focal(Gradient gradient, Matrix matrix, int focalPoint) implements Graded {
        public Focal {
            Limit.FOCAL_POINT.check(focalPoint);
        }

        @Override
        public Feature requiredFeature() {
            return Feature.FOCAL_GRADIENT;
        }
    }

    /**
     * A bitmap, each of whose pixels is one twip until the matrix scales it. Without repeating, its edge pixels extend.
     */
    record Bitmap(int bitmapId, Matrix matrix, boolean repeating, boolean smoothed) implements FillStyle {
        /** The id of no bitmap. */
        public static final int NONE = 0xFFFF;

        public Bitmap {
            Limit.CHARACTER_ID.check(bitmapId);
        }

        @Override
        public Feature requiredFeature() {
            return Feature.BASIC.andIf(!smoothed, Feature.HARD_EDGE_BITMAP);
        }
    }
}
