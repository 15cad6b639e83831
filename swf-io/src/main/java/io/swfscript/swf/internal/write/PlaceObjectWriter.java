package io.swfscript.swf.internal.write;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.type.Feature;
import org.jspecify.annotations.Nullable;

/** Encodes a {@link PlaceObject} in the smallest of its three forms. */
final class PlaceObjectWriter {
    private static final int PLACE_OBJECT = 4;
    private static final int PLACE_OBJECT_2 = 26;
    private static final int PLACE_OBJECT_3 = 70;

    private PlaceObjectWriter() {}

    /** Writes the tag's body and returns the code of the form that it chose. */
    static int write(SwfOutput out, PlaceObject tag) {
        Appearance appearance = tag.appearance();
        if (!tag.move() && tag.requiredFeature() == Feature.BASIC) {
            out.u16(requireNonNull(tag.characterId()));
            out.u16(tag.depth());
            transforms(out, appearance, false);
            return PLACE_OBJECT;
        }
        boolean extended = appearance.blendMode() != null || appearance.cacheAsBitmap() != null;
        out.u8(bit(0x01, tag.move())
                | bit(0x02, tag.characterId() != null)
                | bit(0x04, appearance.matrix() != null)
                | bit(0x08, appearance.colorTransform() != null)
                | bit(0x10, appearance.ratio() != null)
                | bit(0x20, appearance.name() != null)
                | bit(0x40, appearance.clipDepth() != null));
        if (extended) {
            out.u8(bit(0x02, appearance.blendMode() != null) | bit(0x04, appearance.cacheAsBitmap() != null));
        }
        out.u16(tag.depth());
        optionalU16(out, tag.characterId());
        transforms(out, appearance, true);
        optionalU16(out, appearance.ratio());
        if (appearance.name() != null) {
            out.string(appearance.name());
        }
        optionalU16(out, appearance.clipDepth());
        if (appearance.blendMode() != null) {
            out.u8(appearance.blendMode().code());
        }
        if (appearance.cacheAsBitmap() != null) {
            out.u8(bit(1, appearance.cacheAsBitmap()));
        }
        return extended ? PLACE_OBJECT_3 : PLACE_OBJECT_2;
    }

    private static void transforms(SwfOutput out, Appearance appearance, boolean withAlpha) {
        if (appearance.matrix() != null) {
            TypeWriter.matrix(out, appearance.matrix());
        }
        if (appearance.colorTransform() != null) {
            TypeWriter.colorTransform(out, appearance.colorTransform(), withAlpha);
        }
    }

    private static void optionalU16(SwfOutput out, @Nullable Integer value) {
        if (value != null) {
            out.u16(value);
        }
    }

    private static int bit(int mask, boolean set) {
        return set ? mask : 0;
    }
}
