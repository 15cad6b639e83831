package io.swfscript.swf.tag;

import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.SwfStrings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The properties that a {@link PlaceObject} gives an instance. Null leaves a property as it is, or at its default.
 *
 * @param ratio the position of a morph, 0 to 65,535; players also use it to tell instances of sprites apart
 * @param clipDepth the last depth that this instance masks
 */
public record Appearance(
        @Nullable Matrix matrix,
        @Nullable ColorTransform colorTransform,
        @Nullable Integer ratio,
        @Nullable String name,
        @Nullable Integer clipDepth,
        @Nullable BlendMode blendMode,
        @Nullable Boolean cacheAsBitmap,
        @Nullable List<Filter> filters) {
    /** Sets nothing. */
    public static final Appearance NONE = new Appearance(null, null, null, null, null, null, null, null);

    public Appearance {
        if (ratio != null) {
            Limit.MORPH_POSITION.check(ratio);
        }
        if (name != null) {
            SwfStrings.check("the instance name", name);
        }
        if (filters != null) {
            Limit.FILTER_COUNT.check(filters.size());
            filters = List.copyOf(filters);
        }
        if (clipDepth != null) {
            Limit.CLIP_DEPTH.check(clipDepth);
        }
    }

    /** Sets the matrix alone. */
    public static Appearance of(Matrix matrix) {
        return new Appearance(matrix, null, null, null, null, null, null, null);
    }

    public Appearance withMatrix(Matrix value) {
        return new Appearance(value, colorTransform, ratio, name, clipDepth, blendMode, cacheAsBitmap, filters);
    }

    public Appearance withColorTransform(ColorTransform value) {
        return new Appearance(matrix, value, ratio, name, clipDepth, blendMode, cacheAsBitmap, filters);
    }

    public Appearance withRatio(int value) {
        return new Appearance(matrix, colorTransform, value, name, clipDepth, blendMode, cacheAsBitmap, filters);
    }

    public Appearance withName(String value) {
        return new Appearance(matrix, colorTransform, ratio, value, clipDepth, blendMode, cacheAsBitmap, filters);
    }

    public Appearance withClipDepth(int value) {
        return new Appearance(matrix, colorTransform, ratio, name, value, blendMode, cacheAsBitmap, filters);
    }

    public Appearance withBlendMode(BlendMode value) {
        return new Appearance(matrix, colorTransform, ratio, name, clipDepth, value, cacheAsBitmap, filters);
    }

    public Appearance withCacheAsBitmap(boolean value) {
        return new Appearance(matrix, colorTransform, ratio, name, clipDepth, blendMode, value, filters);
    }

    public Appearance withFilters(List<Filter> value) {
        return new Appearance(matrix, colorTransform, ratio, name, clipDepth, blendMode, cacheAsBitmap, value);
    }

    public Feature requiredFeature() {
        Feature feature = colorTransform == null ? Feature.BASIC : colorTransform.requiredFeature();
        if (name != null) {
            feature = feature.and(Feature.INSTANCE_NAME).and(SwfStrings.requiredFeature(name));
        }
        return feature.andIf(ratio != null, Feature.MORPH_POSITION)
                .andIf(clipDepth != null, Feature.CLIPPING)
                .andIf(filters != null, Feature.FILTER)
                .andIf(blendMode != null, Feature.BLEND_MODE)
                .andIf(cacheAsBitmap != null, Feature.BITMAP_CACHE);
    }
}
