package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Colors;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.tag.Filter;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a placement and a button's state share: an object at a depth, and how it looks there. */
abstract class ShownDraft implements Draft {
    private static final Choices<BlendMode> BLEND_MODES =
            Choices.of("blend mode", BlendMode.values(), BlendMode::code).alias("default", BlendMode.NORMAL);

    int depth;

    @Nullable
    Symbol symbol;

    @Nullable
    Matrix matrix;

    @Nullable
    ColorTransform colorTransform;

    @Nullable
    BlendMode blendMode;

    @Nullable
    List<Filter> filters;

    static <D extends ShownDraft> Consumer<ObjectType<D>> fields(boolean needsObject) {
        Field id = Field.labelled("id/obj", "object").reference().orObject(Symbols.array(Symbols.VISIBLE));
        return type -> type.field(
                        Field.labelled("depth/layer", "depth").required(),
                        (draft, values) -> draft.depth = values.integer(0, Limit.DEPTH),
                        "0 to 65,535. Higher depths lie on top.")
                .field(
                        needsObject ? id.required() : id,
                        (draft, values) -> draft.symbol = Symbols.visible(values, 0),
                        "A shape, sprite, text, text field, button or image, or its name in a string.")
                .field(
                        Field.labelled("matrix", "matrix").orObject(Keyword.MATRIX),
                        (draft, values) -> draft.matrix = values.content(0, Keyword.MATRIX, Matrix.class),
                        "Its position, size and angle.")
                .field(
                        Field.object(Keyword.COLOR_TRANSFORM, Keyword.COLOR),
                        ShownDraft::tint,
                        "Changes its colors. A plain color replaces them all.")
                .field(
                        Field.labelled("blend_mode", "mode").needs(Feature.BLEND_MODE),
                        (draft, values) -> draft.blendMode = values.choice(0, BLEND_MODES),
                        "One of " + BLEND_MODES + ".")
                .field(
                        Field.labelled("filters", "[filter ...]")
                                .orObject(Keyword.FILTER)
                                .repeatable()
                                .needs(Feature.FILTER),
                        ShownDraft::addFilters,
                        "Effects, in order. An empty list takes them off.");
    }

    final void tint(Arguments values) {
        colorTransform = Colors.isColorObject(values.value(0))
                ? ColorTransform.flat(values.color(0))
                : values.object().content(ColorTransform.class);
        values.owner().uses(colorTransform.requiredFeature(), values.span());
    }

    final void addFilters(Arguments values) {
        filters = filters == null ? new ArrayList<>() : filters;
        for (int i = 0; i < values.count(); i++) {
            filters.add(values.content(i, Keyword.FILTER, Filter.class));
            Limit.FILTER_COUNT.check(filters.size());
        }
    }
}
