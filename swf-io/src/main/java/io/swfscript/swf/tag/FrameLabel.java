package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.SwfStrings;

/** Names the frame in progress. A browser can bookmark a frame whose label is an {@code anchor}. */
public record FrameLabel(String name, boolean anchor) implements Tag {
    public FrameLabel {
        SwfStrings.check("the frame label", name);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.FRAME_LABEL.andIf(anchor, Feature.NAMED_ANCHOR).and(SwfStrings.requiredFeature(name));
    }
}
