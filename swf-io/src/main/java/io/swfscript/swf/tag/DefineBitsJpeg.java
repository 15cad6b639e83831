package io.swfscript.swf.tag;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import org.jspecify.annotations.Nullable;

/** A JPEG file. With an {@code alpha} plane, one zlib-compressed byte for each pixel, its colors are premultiplied. */
public record DefineBitsJpeg(
        @Override int id, Bytes image, @Nullable Bytes alpha) implements Asset {
    public DefineBitsJpeg {
        Limit.CHARACTER_ID.check(id);
    }

    @Override
    public Asset withId(int newId) {
        return new DefineBitsJpeg(newId, image, alpha);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.IMAGE.andIf(alpha != null, Feature.TRANSPARENCY);
    }
}
