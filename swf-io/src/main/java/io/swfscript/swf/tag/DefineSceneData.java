package io.swfscript.swf.tag;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;

/** The body of a DefineSceneAndFrameLabelData tag. */
public record DefineSceneData(Bytes data) implements Tag {
    @Override
    public Feature requiredFeature() {
        return Feature.SCENE_DATA;
    }
}
