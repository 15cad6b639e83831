package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.tag.CsmTextSettings;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Rect;
import org.jspecify.annotations.Nullable;

/** What static text and a text field share: bounds, and how the player smooths them. */
abstract class RenderedDraft implements Draft {
    private static final Choices<Boolean> RENDERERS =
            new Choices<Boolean>("renderer").add("normal", 0, false).add("flash", 1, true);
    private static final Choices<Integer> GRIDS = new Choices<Integer>("grid fit")
            .add("no grid", 0, 0)
            .add("pixel", 1, 1)
            .add("subpixel", 2, 2);

    @Nullable
    Rect bounds;

    private boolean advanced;
    private int gridFit;
    private float thickness;
    private float sharpness;

    static <D extends RenderedDraft> void declareFields(ObjectType<D> type) {
        type.field(
                        Field.labelled("renderer", "kind").needs(Feature.TEXT_RENDERER),
                        RenderedDraft::renderer,
                        "One of " + RENDERERS + ", or a `FONT_RENDERER_` constant.")
                .field(
                        Field.labelled("grid_fit/grid", "kind").needs(Feature.TEXT_RENDERER),
                        RenderedDraft::grid,
                        "One of " + GRIDS + ", or a `FONT_GRID_` constant.")
                .field(
                        Field.labelled("aliasing", "thickness, sharpness").needs(Feature.TEXT_RENDERER),
                        RenderedDraft::aliasing,
                        "For the `\"flash\"` renderer; 0 is its default.");
    }

    final void renderer(Arguments values) {
        advanced = values.choice(0, RENDERERS);
    }

    final void grid(Arguments values) {
        gridFit = values.choice(0, GRIDS);
    }

    final void aliasing(Arguments values) {
        thickness = values.single(0);
        sharpness = values.single(1);
    }

    final void setBounds(Arguments values) {
        bounds = values.object().content(Rect.class);
    }

    /** Null if all is as usual. */
    final @Nullable CsmTextSettings settings() {
        return advanced || gridFit != 0 || thickness != 0 || sharpness != 0
                ? new CsmTextSettings(0, advanced, gridFit, thickness, sharpness)
                : null;
    }
}
