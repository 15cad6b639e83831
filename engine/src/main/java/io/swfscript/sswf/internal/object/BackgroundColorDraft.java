package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.tag.SetBackgroundColor;
import io.swfscript.swf.type.Color;
import org.jspecify.annotations.Nullable;

/** {@code set background color}. Its content is a {@link Command}. */
final class BackgroundColorDraft implements Draft {
    static final ObjectType<BackgroundColorDraft> TYPE = new ObjectType<>(
                    Keyword.SET_BACKGROUND_COLOR,
                    BackgroundColorDraft::new,
                    "Sets the color of the stage. Only a sequence can.")
            .naming(ObjectType.Naming.MARKS)
            .field(
                    Field.entry("red, green, blue [, alpha] | color", ColorDraft::isColor)
                            .required(),
                    (draft, values) -> draft.tag = new SetBackgroundColor(ColorLevels.color(values)),
                    "As in `color`. It must be opaque.");

    private @Nullable SetBackgroundColor tag;

    @Override
    public Command finish(Completion object) {
        Color color = requireNonNull(tag).color();
        return (timeline, run) -> timeline.background(color);
    }
}
