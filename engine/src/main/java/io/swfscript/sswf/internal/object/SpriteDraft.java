package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.type.Feature;

/** {@code sprite}. Its content is a {@link Symbol}. */
final class SpriteDraft extends TimelineDraft {
    private static final int BYTES_PER_SPRITE = 512;

    static final ObjectType<SpriteDraft> TYPE = new ObjectType<>(
                    Keyword.SPRITE,
                    SpriteDraft::new,
                    "A timeline that loops on its own wherever it is placed. Sprites nest up to 256 deep.")
            .needs(Feature.SPRITE)
            .fields(TimelineDraft::declareFields);

    @Override
    public Object finish(Completion object) {
        object.run().budget().retain(BYTES_PER_SPRITE);
        return Symbol.of(timeline());
    }
}
