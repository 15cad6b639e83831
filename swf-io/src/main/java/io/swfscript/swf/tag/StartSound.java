package io.swfscript.swf.tag;

import io.swfscript.swf.type.Limit;

/** Starts or stops a sound when its frame is shown. */
public record StartSound(int soundId, SoundInfo info) implements Tag {
    public StartSound {
        Limit.CHARACTER_ID.check(soundId);
    }
}
