package io.swfscript.swf.tag;

import io.swfscript.swf.shape.Gradient;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import java.util.List;

/** An effect on the picture of an instance. Lengths and angles are 16.16 fixed point pixels and radians. */
public sealed interface Filter {
    record Blur(int blurX, int blurY, int passes) implements Filter {
        public Blur {
            Limit.BLUR_PASSES.check(passes);
        }
    }

    /** The effects that paint a blurred copy of the instance's outline. */
    enum Kind {
        DROP_SHADOW(0),
        GLOW(2),
        BEVEL(3),
        GRADIENT_GLOW(4),
        GRADIENT_BEVEL(7);

        private final int code;

        Kind(int code) {
            this.code = code;
        }

        /** Its number in a file. */
        public int code() {
            return code;
        }

        public boolean hasGradient() {
            return this == GRADIENT_GLOW || this == GRADIENT_BEVEL;
        }

        /** Whether it can paint both inside and outside, and so has one bit less for its passes. */
        public boolean hasOnTop() {
            return this == BEVEL || hasGradient();
        }
    }

    /**
     * A shadow, a glow or a bevel.
     *
     * @param colors one; for a bevel the highlight and the shadow; or a gradient's. Only a gradient stores ratios.
     * @param strength 8.8 fixed point
     */
    record Light(
            Kind kind,
            List<Gradient.Stop> colors,
            int blurX,
            int blurY,
            int angle,
            int distance,
            int strength,
            boolean inner,
            boolean knockout,
            boolean showsObject,
            boolean onTop,
            int passes)
            implements Filter {
        public Light {
            colors = List.copyOf(colors);
            if (kind.hasGradient() ? colors.size() > 255 : colors.size() != (kind == Kind.BEVEL ? 2 : 1)) {
                throw new SwfException("this filter cannot have " + colors.size() + " colors");
            }
            Limit.FILTER_STRENGTH.check(strength);
            (kind.hasOnTop() ? Limit.BEVEL_PASSES : Limit.BLUR_PASSES).check(passes);
        }
    }

    /**
     * Each pixel becomes a weighted sum of its neighbors. {@code edge} stands for those outside, unless it {@code
     * clamps}.
     */
    record Convolution(
            int columns,
            int rows,
            List<Float> weights,
            float divisor,
            float bias,
            Color edge,
            boolean clamps,
            boolean preservesAlpha)
            implements Filter {
        public Convolution {
            weights = List.copyOf(weights);
            if (weights.size() != Limit.KERNEL_SIDE.check(columns) * Limit.KERNEL_SIDE.check(rows)) {
                throw new SwfException(
                        "a kernel of " + columns + " by " + rows + " cannot have " + weights.size() + " weights");
            }
        }
    }

    /** Four rows of five: for each of red, green, blue and alpha, four factors and an offset. */
    record ColorMatrix(List<Float> values) implements Filter {
        public static final int SIZE = 20;

        public ColorMatrix {
            values = List.copyOf(values);
            if (values.size() != SIZE) {
                throw new SwfException("a color matrix has " + SIZE + " values, not " + values.size());
            }
        }
    }
}
