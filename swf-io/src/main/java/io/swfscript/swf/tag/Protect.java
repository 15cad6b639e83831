package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;

/** Asks authoring tools not to import the movie. */
public record Protect() implements Tag {
    @Override
    public Feature requiredFeature() {
        return Feature.PROTECT;
    }
}
