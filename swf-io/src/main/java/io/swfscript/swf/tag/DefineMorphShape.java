package io.swfscript.swf.tag;

import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;

/**
 * A shape that turns from {@code start} into {@code end}. They have matching styles and edges; only the start picks
 * styles.
 */
public record DefineMorphShape(int id, Shape start, Shape end) implements Tag {
    public DefineMorphShape {
        Limit.CHARACTER_ID.check(id);
        if (start.fillStyles().size() != end.fillStyles().size()
                || start.lineStyles().size() != end.lineStyles().size()) {
            throw new SwfException("the two shapes of a morph need the same number of styles");
        }
    }

    @Override
    public Feature requiredFeature() {
        return Feature.MORPH.and(start.requiredFeature());
    }
}
