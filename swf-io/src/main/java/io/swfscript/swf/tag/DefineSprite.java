package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.List;

/** Gives an id to a timeline that plays on its own wherever it is placed. */
public record DefineSprite(int id, List<Tag> tags) implements Tag {
    public DefineSprite {
        Limit.CHARACTER_ID.check(id);
        tags = List.copyOf(tags);
        Limit.FRAME_COUNT.check(ShowFrame.countIn(tags));
    }

    public int frameCount() {
        return ShowFrame.countIn(tags);
    }

    @Override
    public Feature requiredFeature() {
        Feature feature = Feature.SPRITE;
        for (Tag tag : tags) {
            feature = feature.and(tag.requiredFeature());
        }
        return feature;
    }
}
