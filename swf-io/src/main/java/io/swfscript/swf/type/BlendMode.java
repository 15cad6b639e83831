package io.swfscript.swf.type;

/** How an instance's colors combine with those beneath it. */
public enum BlendMode {
    NORMAL(1),
    LAYER(2),
    MULTIPLY(3),
    SCREEN(4),
    LIGHTEN(5),
    DARKEN(6),
    DIFFERENCE(7),
    ADD(8),
    SUBTRACT(9),
    INVERT(10),
    ALPHA(11),
    ERASE(12),
    OVERLAY(13),
    HARDLIGHT(14);

    private final int code;

    BlendMode(int code) {
        this.code = code;
    }

    /** Its number in a file. */
    public int code() {
        return code;
    }
}
