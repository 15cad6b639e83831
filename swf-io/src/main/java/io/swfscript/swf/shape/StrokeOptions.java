package io.swfscript.swf.shape;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;

/**
 * How a line ends, turns and scales. Anything but {@link #DEFAULT} needs SWF 8.
 *
 * @param miterLimit how far a miter join may reach, in 256ths of the line's width; 0 for other joins
 */
public record StrokeOptions(
        Cap startCap,
        Cap endCap,
        Join join,
        int miterLimit,
        boolean scalesHorizontally,
        boolean scalesVertically,
        boolean pixelHinting,
        boolean noClose) {
    public static final StrokeOptions DEFAULT =
            new StrokeOptions(Cap.ROUND, Cap.ROUND, Join.ROUND, 0, true, true, false, false);

    /** The form of a line's end. */
    public enum Cap {
        ROUND(0),
        NONE(1),
        SQUARE(2);

        private final int code;

        Cap(int code) {
            this.code = code;
        }

        /** Its number in a file. */
        public int code() {
            return code;
        }
    }

    /** The form of a line's corners. */
    public enum Join {
        ROUND(0),
        BEVEL(1),
        MITER(2);

        private final int code;

        Join(int code) {
            this.code = code;
        }

        /** Its number in a file. */
        public int code() {
            return code;
        }
    }

    public StrokeOptions {
        Limit.MITER_LIMIT.check(miterLimit);
        if (miterLimit != 0 && join != Join.MITER) {
            throw new SwfException("only a miter join has a limit");
        }
    }

    public Feature requiredFeature() {
        return Feature.BASIC
                .andIf(startCap != Cap.ROUND || endCap != Cap.ROUND, Feature.LINE_CAPS)
                .andIf(join != Join.ROUND, Feature.LINE_JOIN)
                .andIf(!scalesHorizontally || !scalesVertically, Feature.LINE_SCALING)
                .andIf(pixelHinting, Feature.LINE_PIXEL_HINTING)
                .andIf(noClose, Feature.LINE_NO_CLOSE);
    }
}
