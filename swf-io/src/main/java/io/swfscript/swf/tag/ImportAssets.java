package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfStrings;
import java.util.List;

/** Gives ids to what the movie at {@code url} exports. From version 8 on it is written as ImportAssets2. */
public record ImportAssets(String url, List<NamedAsset> assets) implements Tag {
    public ImportAssets {
        SwfStrings.check("the URL", url);
        Limit.SHARED_COUNT.check(assets.size());
        assets = List.copyOf(assets);
    }

    @Override
    public Feature requiredFeature() {
        return NamedAsset.requiredFeature(assets).and(SwfStrings.requiredFeature(url));
    }
}
