package io.swfscript.swf.build;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.RemoveObject;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a timeline for SWF 1 and 2, which cannot change an instance and must name what they remove. */
final class EarlyDisplayTags {
    private EarlyDisplayTags() {}

    /** The newest feature that {@code tag} needs once it is rewritten. */
    static Feature requiredFeature(Tag tag) {
        if (tag instanceof PlaceObject place) {
            return place.contentFeature();
        }
        return tag instanceof RemoveObject ? Feature.BASIC : tag.requiredFeature();
    }

    static List<Tag> rewrite(List<Tag> tags) {
        Map<Integer, PlaceObject> placed = new HashMap<>();
        List<Tag> rewritten = new ArrayList<>(tags.size());
        for (Tag tag : tags) {
            if (tag instanceof RemoveObject remove) {
                rewritten.add(removalOf(requireNonNull(placed.remove(remove.depth()))));
            } else if (tag instanceof PlaceObject place) {
                PlaceObject whole = place;
                if (place.move()) {
                    PlaceObject before = requireNonNull(placed.get(place.depth()));
                    rewritten.add(removalOf(before));
                    whole = merge(before, place);
                }
                placed.put(place.depth(), whole);
                rewritten.add(whole);
            } else {
                rewritten.add(tag);
            }
        }
        return rewritten;
    }

    private static RemoveObject removalOf(PlaceObject place) {
        return new RemoveObject(place.depth(), place.characterId());
    }

    private static PlaceObject merge(PlaceObject before, PlaceObject change) {
        Integer id = change.characterId() != null ? change.characterId() : before.characterId();
        Appearance state = Appearances.apply(before.appearance(), change.appearance());
        return new PlaceObject(change.depth(), false, id, Appearances.forNewInstance(state));
    }
}
