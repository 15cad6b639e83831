package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds an instance to the display list, or changes one. It is written as PlaceObject, PlaceObject2 or 3, whichever is
 * the first to hold it.
 *
 * @param move whether the depth already has an instance, which this tag changes
 * @param characterId what the instance shows; null to keep what it shows now
 */
public record PlaceObject(
        int depth, boolean move, @Nullable Integer characterId, Appearance appearance, List<EventHandler> handlers)
        implements Tag {
    /** A placement without event handlers. */
    public PlaceObject(int depth, boolean move, @Nullable Integer characterId, Appearance appearance) {
        this(depth, move, characterId, appearance, List.of());
    }

    public PlaceObject {
        handlers = List.copyOf(handlers);
        Limit.DEPTH.check(depth);
        if (characterId != null) {
            Limit.CHARACTER_ID.check(characterId);
        } else if (!move) {
            throw new SwfException("a new instance needs the id of what it shows");
        }
    }

    @Override
    public Feature requiredFeature() {
        return contentFeature().andIf(move || appearance.matrix() == null, Feature.INSTANCE_CHANGE);
    }

    /** What its appearance and its handlers need. */
    public Feature contentFeature() {
        Feature feature = appearance.requiredFeature();
        for (int i = 0; i < handlers.size(); i++) {
            feature = feature.and(EventHandler.clipFeature(handlers.get(i).events()))
                    .and(handlers.get(i).actions().requiredFeature());
        }
        return feature;
    }
}
