package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.List;

/** Offers definitions by name. */
public record ExportAssets(List<NamedAsset> assets) implements Tag {
    public ExportAssets {
        Limit.SHARED_COUNT.check(assets.size());
        assets = List.copyOf(assets);
    }

    @Override
    public Feature requiredFeature() {
        return NamedAsset.requiredFeature(assets);
    }
}
