package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import org.jspecify.annotations.Nullable;

/**
 * Adds an instance to the display list, or changes one. It is written as PlaceObject, PlaceObject2 or 3, whichever is
 * the first to hold it.
 *
 * @param move whether the depth already has an instance, which this tag changes
 * @param characterId what the instance shows; null to keep what it shows now
 */
public record PlaceObject(int depth, boolean move, @Nullable Integer characterId, Appearance appearance)
        implements Tag {
    public PlaceObject {
        Limit.DEPTH.check(depth);
        if (characterId != null) {
            Limit.CHARACTER_ID.check(characterId);
        } else if (!move) {
            throw new SwfException("a new instance needs the id of what it shows");
        }
    }

    @Override
    public Feature requiredFeature() {
        return appearance.requiredFeature().andIf(move || appearance.matrix() == null, Feature.INSTANCE_CHANGE);
    }
}
