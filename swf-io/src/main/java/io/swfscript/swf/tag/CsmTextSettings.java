package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/**
 * How a text or a text field is smoothed.
 *
 * @param advanced whether to use the renderer that came with version 8
 * @param gridFit none 0, pixel 1 or subpixel 2
 */
public record CsmTextSettings(int textId, boolean advanced, int gridFit, float thickness, float sharpness)
        implements Tag {
    public CsmTextSettings {
        Limit.CHARACTER_ID.check(textId);
        Limit.GRID_FIT.check(gridFit);
    }

    public CsmTextSettings withTextId(int id) {
        return new CsmTextSettings(id, advanced, gridFit, thickness, sharpness);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.TEXT_RENDERER;
    }
}
