package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/** When the player gives up on the movie's actions. */
public record ScriptLimits(int maxRecursionDepth, int timeoutSeconds) implements Tag {
    public ScriptLimits {
        Limit.RECURSION_DEPTH.check(maxRecursionDepth);
        Limit.TIMEOUT.check(timeoutSeconds);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.SCRIPT_LIMITS;
    }
}
