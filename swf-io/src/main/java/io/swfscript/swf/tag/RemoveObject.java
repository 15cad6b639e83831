package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import org.jspecify.annotations.Nullable;

/** Removes the instance at a depth. Players before version 3 must be told its {@code characterId} too. */
public record RemoveObject(int depth, @Nullable Integer characterId) implements Tag {
    public RemoveObject {
        Limit.DEPTH.check(depth);
        if (characterId != null) {
            Limit.CHARACTER_ID.check(characterId);
        }
    }

    @Override
    public Feature requiredFeature() {
        return characterId == null ? Feature.REMOVAL_BY_DEPTH : Feature.BASIC;
    }
}
