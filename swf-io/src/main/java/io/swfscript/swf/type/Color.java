package io.swfscript.swf.type;

/** An sRGB color with straight alpha. Each component is 0 to 255. */
public record Color(int red, int green, int blue, int alpha) {
    public Color {
        Limit.COLOR_COMPONENT.check(red);
        Limit.COLOR_COMPONENT.check(green);
        Limit.COLOR_COMPONENT.check(blue);
        Limit.COLOR_COMPONENT.check(alpha);
    }

    /** The opaque color {@code 0xRRGGBB}. */
    public static Color ofRgb(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF, 255);
    }

    public boolean isOpaque() {
        return alpha == 255;
    }

    public Feature requiredFeature() {
        return isOpaque() ? Feature.BASIC : Feature.TRANSPARENCY;
    }
}
