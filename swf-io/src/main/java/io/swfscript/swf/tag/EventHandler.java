package io.swfscript.swf.tag;

import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;

/**
 * Actions that run on some events of a placed sprite or of a button.
 *
 * @param events the flags of a clip or of a button, which differ
 * @param key the key that triggers it, or 0
 */
public record EventHandler(int events, int key, ActionBlock actions) {
    /** The flag of a clip that says that a key code follows. */
    public static final int CLIP_KEY_PRESS = 0x20000;

    /** The flag of a button for a click, which is all that the first form of a button knows. */
    public static final int BUTTON_RELEASE = 0x08;

    private static final int CLIP_EVENTS_OF_VERSION_5 = 0x1FF;
    private static final int CLIP_CONSTRUCT = 0x40000;

    public EventHandler {
        Limit.KEY_CODE.check(key);
    }

    /** What a clip needs to have these events. */
    public static Feature clipFeature(int events) {
        return Feature.CLIP_EVENTS
                .andIf((events & ~CLIP_EVENTS_OF_VERSION_5) != 0, Feature.CLIP_BUTTON_EVENTS)
                .andIf((events & CLIP_CONSTRUCT) != 0, Feature.CLIP_CONSTRUCT_EVENT);
    }
}
