package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Limit;

/** {@code color transform}. Its content is a {@link ColorTransform}. */
final class ColorTransformDraft implements Draft {
    static final ObjectType<ColorTransformDraft> TYPE = new ObjectType<>(
                    Keyword.COLOR_TRANSFORM,
                    ColorTransformDraft::new,
                    "Changes each level of a placed object to level × scale + add.")
            .field(
                    Field.labelled("scale/mult/multiply", "red, green, blue [, alpha]"),
                    ColorTransformDraft::scale,
                    "Factors; 1 by default.")
            .field(
                    Field.labelled("add", "red, green, blue [, alpha]"),
                    ColorTransformDraft::add,
                    "Levels as in a color, which may be negative; 0 by default.");

    private final int[] factors = {ColorTransform.ONE, ColorTransform.ONE, ColorTransform.ONE, ColorTransform.ONE};
    private final int[] offsets = new int[4];

    private void scale(Arguments values) {
        for (int i = 0; i < values.count(); i++) {
            factors[i] = values.encoded(i, Unit.Dimension.RATIO, Limit.COLOR_FACTOR);
        }
        values.owner().uses(transform().requiredFeature(), values.entrySpan());
    }

    private void add(Arguments values) {
        System.arraycopy(ColorLevels.levels(values, 0, 3), 0, offsets, 0, 3);
        if (values.count() == 4) {
            offsets[3] = ColorLevels.levels(values, 3, 4)[0];
        }
        values.owner().uses(transform().requiredFeature(), values.entrySpan());
    }

    private ColorTransform transform() {
        return new ColorTransform(
                factors[0], factors[1], factors[2], factors[3], offsets[0], offsets[1], offsets[2], offsets[3]);
    }

    @Override
    public Object finish(Completion object) {
        return transform();
    }
}
