package io.swfscript.swf.tag;

import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/** Gives a shape an id. It is written as DefineShape, DefineShape2, 3 or 4, whichever is the first to hold it. */
public record DefineShape(int id, Shape shape) implements Tag {
    public DefineShape {
        Limit.CHARACTER_ID.check(id);
    }

    @Override
    public Feature requiredFeature() {
        return shape.requiredFeature();
    }
}
