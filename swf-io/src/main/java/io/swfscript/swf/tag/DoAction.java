package io.swfscript.swf.tag;

import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.type.Feature;

/** Actions that run when their frame is shown. */
public record DoAction(ActionBlock actions) implements Tag {
    @Override
    public Feature requiredFeature() {
        return actions.requiredFeature();
    }
}
