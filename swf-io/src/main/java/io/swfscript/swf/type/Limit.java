package io.swfscript.swf.type;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The range of each numeric field in a SWF file. Fields hold integers; one such as a coordinate stands for a
 * fraction, and its messages speak of that fraction.
 */
public enum Limit {
    VERSION("SWF version", 1, 255),
    ZLIB_LEVEL("zlib level", 0, 9),
    FRAME_RATE("frame rate", 0, 0xFFFF, 256, ""),
    FRAME_COUNT("frame count", 0, 0xFFFF),
    CHARACTER_ID("symbol id", 0, 0xFFFF),
    DEPTH("depth", 0, 0xFFFF),
    CLIP_DEPTH("last clipped depth", 0, 0xFFFF),
    TAB_INDEX("tab index", 0, 0xFFFF),
    MORPH_POSITION("morph position", 0, 0xFFFF, 0xFFFF, ""),
    COORDINATE("coordinate", -(1 << 30), (1 << 30) - 1, 20, " px"),
    EDGE_LENGTH("edge length", -0xFFFF, 0xFFFF, 20, " px"),
    LINE_WIDTH("line width", 0, 0xFFFF, 20, " px"),
    MITER_LIMIT("miter limit", 0, 0xFFFF, 256, ""),
    MATRIX_FACTOR("scale or skew factor", -(1 << 30), (1 << 30) - 1, 0x10000, ""),
    COLOR_COMPONENT("color component", 0, 255),
    COLOR_FACTOR("color scale factor", -(1 << 14), (1 << 14) - 1, 256, ""),
    COLOR_OFFSET("color offset", -(1 << 14), (1 << 14) - 1),
    STYLE_COUNT("number of styles in one shape", 0, (1 << 15) - 1),
    GRADIENT_STOPS("number of gradient stops", 1, 15),
    GRADIENT_POSITION("gradient position", 0, 255, 255, ""),
    FOCAL_POINT("focal point", -256, 256, 256, "");

    private final String subject;
    private final int min;
    private final int max;
    private final int stepsPerUnit;
    private final String unit;

    Limit(String subject, int min, int max) {
        this(subject, min, max, 1, "");
    }

    Limit(String subject, int min, int max, int stepsPerUnit, String unit) {
        this.subject = subject;
        this.min = min;
        this.max = max;
        this.stepsPerUnit = stepsPerUnit;
        this.unit = unit;
    }

    /** Returns the field value {@code stored}, or throws {@link SwfException} if the field cannot hold it. */
    public int check(long stored) {
        if (stored < min || stored > max) {
            throw outOfRange((double) stored / stepsPerUnit);
        }
        return (int) stored;
    }

    /** The field value nearest to {@code value}: twips for pixels, fixed point for a factor. */
    public int encode(double value) {
        long stored = Math.round(value * stepsPerUnit);
        if (stored < min || stored > max || Double.isNaN(value)) {
            throw outOfRange(value);
        }
        return (int) stored;
    }

    /** What the field value {@code stored} stands for. */
    public double decode(int stored) {
        return (double) stored / stepsPerUnit;
    }

    private SwfException outOfRange(double value) {
        return new SwfException(subject + " " + show(value) + unit + " is outside SWF's range of " + show(decode(min))
                + " to " + show(decode(max)) + unit);
    }

    private static String show(double value) {
        if (!(Math.abs(value) < 1e18)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(5, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
