package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/** Sets where the instance at a depth comes in the order of the Tab key. */
public record SetTabIndex(int depth, int tabIndex) implements Tag {
    public SetTabIndex {
        Limit.DEPTH.check(depth);
        Limit.TAB_INDEX.check(tabIndex);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.TAB_INDEX;
    }
}
