package io.swfscript.swf.tag;

import io.swfscript.swf.internal.cache.MemoList;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.List;

/**
 * Gives an id to a timeline that plays on its own wherever it is placed. A file may declare more frames than it
 * shows.
 */
public record DefineSprite(int id, int frameCount, List<Tag> tags) implements Tag {
    public DefineSprite {
        Limit.CHARACTER_ID.check(id);
        Limit.FRAME_COUNT.check(frameCount);
        tags = MemoList.copyOf(tags);
    }

    @Override
    public Feature requiredFeature() {
        return MemoList.copyOf(tags)
                .memo(
                        Feature.class,
                        Feature.class,
                        all -> all.stream().map(Tag::requiredFeature).reduce(Feature.SPRITE, Feature::and));
    }
}
