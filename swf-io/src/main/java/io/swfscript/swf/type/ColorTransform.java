package io.swfscript.swf.type;

/** Changes each color component to {@code component * multiply / 256 + add}. */
public record ColorTransform(
        int redMultiply,
        int greenMultiply,
        int blueMultiply,
        int alphaMultiply,
        int redAdd,
        int greenAdd,
        int blueAdd,
        int alphaAdd) {
    /** The factor that leaves a component as it is. */
    public static final int ONE = 256;

    public static final ColorTransform IDENTITY = new ColorTransform(ONE, ONE, ONE, ONE, 0, 0, 0, 0);

    public ColorTransform {
        for (int factor : new int[] {redMultiply, greenMultiply, blueMultiply, alphaMultiply}) {
            Limit.COLOR_FACTOR.check(factor);
        }
        for (int offset : new int[] {redAdd, greenAdd, blueAdd, alphaAdd}) {
            Limit.COLOR_OFFSET.check(offset);
        }
    }

    /** The transform that turns every color into {@code color}. */
    public static ColorTransform flat(Color color) {
        return new ColorTransform(0, 0, 0, 0, color.red(), color.green(), color.blue(), color.alpha());
    }

    public boolean changesAlpha() {
        return alphaMultiply != ONE || alphaAdd != 0;
    }

    public Feature requiredFeature() {
        return changesAlpha() ? Feature.TRANSPARENCY : Feature.BASIC;
    }
}
