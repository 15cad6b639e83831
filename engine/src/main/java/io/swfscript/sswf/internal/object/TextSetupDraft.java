package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.swf.build.Font;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import org.jspecify.annotations.Nullable;

/** {@code text setup}. Its content is a {@link Setup}. */
final class TextSetupDraft implements Draft {
    static final ObjectType<TextSetupDraft> TYPE = new ObjectType<>(
                    Keyword.TEXT_SETUP,
                    TextSetupDraft::new,
                    "The font, color and position of the text that follows. What it leaves out stays as it was.")
            .field(
                    Field.labelled("id", "font [, height]").reference().orEntry(TextSetupDraft::startsWithFont),
                    TextSetupDraft::font,
                    "The height is that of the em square; *ours:* 12 px at first.")
            .field(Field.object(Keyword.COLOR), (draft, values) -> draft.color = values.color(0), "Black at first.")
            .field(
                    Field.labelled("move/offset", "x [, y]").orNumbers(),
                    TextSetupDraft::move,
                    "A point on the baseline, measured from the text's origin.");

    /** Null is what it leaves out. */
    record Setup(
            @Nullable Font font,
            @Nullable Double height,
            @Nullable Color color,
            @Nullable Double x,
            @Nullable Double y) {}

    private @Nullable Font font;
    private @Nullable Double height;
    private @Nullable Color color;
    private @Nullable Double x;
    private @Nullable Double y;

    private static boolean startsWithFont(Object[] values) {
        return values[0] instanceof SswfObject object && object.keyword() == Keyword.FONT;
    }

    private void font(Arguments values) {
        font = values.content(0, Keyword.FONT, Font.class);
        height = values.count() == 2 ? checked(values, 1, Limit.TEXT_HEIGHT) : null;
    }

    private void move(Arguments values) {
        x = checked(values, 0, Limit.TEXT_OFFSET);
        y = values.count() == 2 ? checked(values, 1, Limit.TEXT_OFFSET) : null;
    }

    private static double checked(Arguments values, int index, Limit limit) {
        return limit.decode(values.encoded(index, Unit.Dimension.LENGTH, limit));
    }

    @Override
    public Object finish(Completion object) {
        if (font == null && color == null && x == null) {
            throw new ScriptError("this text setup needs a font, a color or a position");
        }
        return new Setup(font, height, color, x, y);
    }
}
