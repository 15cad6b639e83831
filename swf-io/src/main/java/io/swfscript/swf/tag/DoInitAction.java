package io.swfscript.swf.tag;

import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/** Actions that run once, before those of their frame, to prepare a sprite. */
public record DoInitAction(int spriteId, ActionBlock actions) implements Tag {
    public DoInitAction {
        Limit.CHARACTER_ID.check(spriteId);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.INIT_ACTIONS.and(actions.requiredFeature());
    }
}
