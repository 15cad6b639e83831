package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfStrings;
import java.util.List;

/** A definition's id, and the name by which actions and other movies know it. */
public record NamedAsset(int id, String name) {
    public NamedAsset {
        Limit.CHARACTER_ID.check(id);
        SwfStrings.check("the name", name);
    }

    static Feature requiredFeature(List<NamedAsset> assets) {
        return assets.stream()
                .map(asset -> SwfStrings.requiredFeature(asset.name()))
                .reduce(Feature.SHARING, Feature::and);
    }
}
