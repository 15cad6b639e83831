package io.swfscript.swf.tag;

import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import org.jspecify.annotations.Nullable;

/** A field whose text the player sets, and which actions or the viewer can change. */
public record DefineEditText(int id, @Nullable Integer fontId, TextField field) implements Tag {
    public DefineEditText {
        Limit.CHARACTER_ID.check(id);
        if (fontId != null) {
            Limit.CHARACTER_ID.check(fontId);
        }
    }

    @Override
    public Feature requiredFeature() {
        return field.requiredFeature();
    }
}
