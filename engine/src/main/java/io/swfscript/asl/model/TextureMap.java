package io.swfscript.asl.model;

import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Slot;
import org.jspecify.annotations.Nullable;

/** A texture, or none, as one {@link Surface} applies it. */
public final class TextureMap {
    /** Replace, multiply or add. */
    public enum BlendMode {
        DECAL,
        DARKEN,
        LIGHTEN
    }

    /** What the image's alpha channel applies to. */
    public enum AlphaMode {
        NONE,
        LAYER,
        FINAL
    }

    private final Place place;
    private final Slot<String> textureName;
    private final Slot<BlendMode> blendMode;
    private final Slot<AlphaMode> alphaMode;
    private final Slot<Integer> percent;
    private @Nullable Texture texture;

    TextureMap(Place place, Catalog<Texture> textures) {
        this.place = place;
        Place parameters = place.in("textureparams");
        textureName = place.in("texturename").slot(Codec.STRING, "");
        blendMode = parameters.in("blendmode").slot(Codec.word(BlendMode.class), BlendMode.DECAL);
        alphaMode = parameters.in("alphamode").slot(Codec.word(AlphaMode.class), AlphaMode.NONE);
        percent = parameters.in("percent").slot(Codec.INT, 100);
        texture = place.flag("texturename") ? textures.resolve(textureName) : null;
    }

    public @Nullable Texture texture() {
        return texture;
    }

    /** Null removes it. */
    public void setTexture(@Nullable Texture value) {
        if (texture != null) {
            texture.mentions().remove(textureName);
        }
        texture = value;
        if (value == null) {
            place.setFlag(false, "texturename");
        } else {
            textureName.set(value.name());
            value.mentions().add(textureName);
        }
    }

    public BlendMode blendMode() {
        return blendMode.get();
    }

    public void setBlendMode(BlendMode value) {
        blendMode.set(value);
    }

    public AlphaMode alphaMode() {
        return alphaMode.get();
    }

    public void setAlphaMode(AlphaMode value) {
        alphaMode.set(value);
    }

    /** The strength, up to 100. Only for a bump map does a negative one make sense. */
    public int percent() {
        return percent.get();
    }

    public void setPercent(int value) {
        percent.set(Math.max(-100, Math.min(value, 100)));
    }
}
