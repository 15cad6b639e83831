package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Colors;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Items;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.swf.type.Color;
import org.jspecify.annotations.Nullable;

/** {@code color}. Its content is a {@link Color}. */
final class ColorDraft implements Draft {
    static final ObjectType<ColorDraft> TYPE = new ObjectType<>(Keyword.COLOR, ColorDraft::new, "A color.")
            .field(
                    Field.entry("red, green, blue [, alpha] | color [, alpha]", ColorDraft::isColor)
                            .required(),
                    (draft, values) -> {
                        draft.color = ColorLevels.color(values);
                        values.owner().uses(draft.color.requiredFeature(), values.span());
                    },
                    "Levels of 0 to 255 or of 0 to 1. *Ours:* or another color, `\"#rrggbb\"` or a CSS name.");

    private @Nullable Color color;

    static boolean isColor(Object[] values) {
        return Colors.isColorObject(values[0]) || !(values[0] instanceof SswfObject || Items.isList(values[0]));
    }

    @Override
    public Object finish(Completion object) {
        return requireNonNull(color);
    }
}
