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
    FOCAL_POINT("focal point", -256, 256, 256, ""),
    TAG_CODE("tag code", 1, 1023),
    IMAGE_SIDE("width or height of an image", 0, 0xFFFF),
    PALETTE_SIZE("number of colors in a palette", 1, 256),
    SOUND_FORMAT("sound format", 0, 15),
    SOUND_POSITION("position in a sound", 0, Integer.MAX_VALUE),
    VOLUME("volume", 0, 0x8000, 0x8000, ""),
    LOOP_COUNT("loop count", 0, 0xFFFF),
    ENVELOPE_POINTS("number of envelope points", 0, 255),
    FILTER_COUNT("number of filters", 0, 255),
    FILTER_MEASURE("filter length or angle", Integer.MIN_VALUE, Integer.MAX_VALUE, 0x10000, ""),
    FILTER_STRENGTH("filter strength", 0, 0xFFFF, 256, ""),
    BLUR_PASSES("number of passes", 0, 31),
    BEVEL_PASSES("number of passes", 0, 15),
    KERNEL_SIDE("side of a kernel", 0, 255),
    CHARACTER_CODE("character code", 0, 0xFFFF),
    GLYPH_COUNT("number of glyphs", 0, 0xFFFF),
    FONT_NAME_LENGTH("length of a font's name", 0, 255),
    FONT_LANGUAGE("font language", 0, 255),
    FONT_METRIC("font measure in twips", Short.MIN_VALUE, Short.MAX_VALUE),
    KERNING_PAIRS("number of kerning pairs", 0, 0xFFFF),
    GLYPHS_IN_RUN("number of glyphs in a run", 0, 255),
    TEXT_HEIGHT("text height", 0, 0xFFFF, 20, " px"),
    TEXT_OFFSET("text offset", Short.MIN_VALUE, Short.MAX_VALUE, 20, " px"),
    TEXT_MARGIN("margin", 0, 0xFFFF, 20, " px"),
    TEXT_LENGTH("maximum length", 0, 0xFFFF),
    ALIGNMENT("alignment", 0, 3),
    GRID_FIT("grid fit", 0, 2),
    BUTTON_STATES("set of button states", 1, 15),
    BUTTON_EVENTS("set of button events", 0, 0x1FF),
    BUTTON_OFFSET("size of a button's part in bytes", 0, 0xFFFF),
    KEY_CODE("key code", 0, 127),
    REGISTER("register", 0, 255),
    REGISTER_COUNT("number of registers", 0, 255),
    CONSTANT_INDEX("constant index", 0, 0xFFFF),
    FRAME_NUMBER("frame index", 0, 0xFFFF),
    SHARED_COUNT("number of shared objects", 0, 0xFFFF),
    RECURSION_DEPTH("recursion depth", 0, 0xFFFF),
    TIMEOUT("timeout", 0, 0xFFFF);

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
        double steps = value * stepsPerUnit;
        // Most values need no rounding, and the test is quicker than that.
        long stored = (int) steps == steps ? (int) steps : Math.round(steps);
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
