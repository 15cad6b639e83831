package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.type.Rect;
import org.jspecify.annotations.Nullable;

/** {@code rectangle}. Its content is a {@link Rect}. */
final class RectangleDraft implements Draft {
    static final ObjectType<RectangleDraft> TYPE = new ObjectType<>(
                    Keyword.RECTANGLE, RectangleDraft::new, "The stage of a sequence, or the bounds of a shape.")
            .field(
                    Field.numbers("x1, y1, x2, y2").required(),
                    (draft, corners) -> draft.rect =
                            Rect.ofPixels(corners.pixels(0), corners.pixels(1), corners.pixels(2), corners.pixels(3)),
                    "Two opposite corners, in any order.");

    private @Nullable Rect rect;

    @Override
    public Object finish(Completion object) {
        return requireNonNull(rect);
    }
}
