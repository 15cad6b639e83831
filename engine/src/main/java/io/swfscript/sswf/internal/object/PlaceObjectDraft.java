package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Colors;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code place object} and {@code replace object}. Their content is a {@link Command}. */
final class PlaceObjectDraft implements Draft {
    /** The objects that can stand on a timeline. The content of each is a {@link Symbol}. */
    static final Set<Keyword> SYMBOLS = EnumSet.of(Keyword.SHAPE, Keyword.SPRITE);

    private static final Choices<BlendMode> BLEND_MODES =
            Choices.of("blend mode", BlendMode.values(), BlendMode::code).alias("default", BlendMode.NORMAL);

    static final ObjectType<PlaceObjectDraft> PLACE = declare(
            Keyword.PLACE_OBJECT,
            Field.labelled("id/obj", "object"),
            "Shows an object at a depth. *Ours:* an empty depth gets a new instance. The same object, or no `id`, changes the instance there. Another object takes its place and keeps the properties that are not given.");
    static final ObjectType<PlaceObjectDraft> REPLACE = declare(
            Keyword.REPLACE_OBJECT,
            Field.labelled("id/obj", "object").required(),
            "Starts a fresh instance at a depth, with nothing left of any that stood there.");

    private final boolean fresh;
    private int depth;
    private @Nullable Symbol symbol;
    private @Nullable Matrix matrix;
    private @Nullable ColorTransform colorTransform;
    private @Nullable Integer ratio;
    private @Nullable String name;
    private int clippedDepths;
    private @Nullable BlendMode blendMode;
    private @Nullable Boolean cacheAsBitmap;
    private @Nullable Integer tabIndex;

    private PlaceObjectDraft(boolean fresh) {
        this.fresh = fresh;
    }

    private static ObjectType<PlaceObjectDraft> declare(Keyword keyword, Field id, String help) {
        return new ObjectType<>(keyword, () -> new PlaceObjectDraft(keyword == Keyword.REPLACE_OBJECT), help)
                .naming(ObjectType.Naming.MARKS)
                .field(
                        Field.labelled("depth/layer", "depth").required(),
                        (draft, values) -> draft.depth = values.integer(0, Limit.DEPTH),
                        "0 to 65,535. Higher depths lie on top.")
                .field(
                        id.reference().orObject(SYMBOLS.toArray(Keyword[]::new)),
                        (draft, values) ->
                                draft.symbol = values.object(0, SYMBOLS).content(Symbol.class),
                        "What to show, or its name in a string.")
                .field(
                        Field.object(Keyword.MATRIX),
                        (draft, values) -> draft.matrix = values.object().content(Matrix.class),
                        "Its position, size and angle.")
                .field(
                        Field.object(Keyword.COLOR_TRANSFORM, Keyword.COLOR),
                        PlaceObjectDraft::tint,
                        "Changes its colors. A plain color replaces them all.")
                .field(
                        Field.labelled("name", "name").orText().needs(Feature.INSTANCE_NAME),
                        (draft, values) -> draft.name = values.text(0),
                        "The name by which actions know the instance. A change of name starts a fresh instance.")
                .field(
                        Field.labelled("clip/clipping", "count").needs(Feature.CLIPPING),
                        PlaceObjectDraft::clip,
                        "Makes it a mask for this many depths above its own.")
                .field(
                        Field.labelled("morph/position", "ratio").needs(Feature.MORPH_POSITION),
                        (draft, values) -> draft.ratio = values.encoded(0, Unit.Dimension.RATIO, Limit.MORPH_POSITION),
                        "How far a morph has gone, from 0 to 1.")
                .field(
                        Field.labelled("tab_index", "index").needs(Feature.TAB_INDEX),
                        (draft, values) -> draft.tabIndex = values.integer(0, Limit.TAB_INDEX),
                        "Its turn in the order of the Tab key.")
                .field(
                        Field.labelled("blend_mode", "mode").needs(Feature.BLEND_MODE),
                        (draft, values) -> draft.blendMode = values.choice(0, BLEND_MODES),
                        "One of " + BLEND_MODES + ".")
                .field(
                        Field.labelled("cache_bitmap", "flag").needs(Feature.BITMAP_CACHE),
                        (draft, values) -> draft.cacheAsBitmap = values.flag(0),
                        "Lets the player keep it as a bitmap.");
    }

    private void tint(Arguments values) {
        colorTransform = Colors.isColorObject(values.value(0))
                ? ColorTransform.flat(values.color(0))
                : values.object().content(ColorTransform.class);
        values.owner().uses(colorTransform.requiredFeature(), values.span());
    }

    private void clip(Arguments values) {
        clippedDepths = values.integer(0);
        if (clippedDepths < 0) {
            throw new ScriptError("'clip' counts depths, so it cannot be " + clippedDepths);
        }
    }

    @Override
    public Command finish(Completion object) {
        Integer clipDepth = clippedDepths == 0 ? null : Limit.CLIP_DEPTH.check((long) depth + clippedDepths);
        Appearance appearance =
                new Appearance(matrix, colorTransform, ratio, name, clipDepth, blendMode, cacheAsBitmap);
        return new Placement(depth, symbol, fresh, appearance, tabIndex);
    }

    private record Placement(
            int depth,
            @Nullable Symbol symbol,
            boolean fresh,
            Appearance appearance,
            @Nullable Integer tabIndex) implements Command {
        @Override
        public void applyTo(TimelineBuilder timeline, SswfRun run) {
            if (symbol == null) {
                if (timeline.symbolAt(depth) == null) {
                    throw new ScriptError("there is no instance at depth " + depth + " to change")
                            .hint("add id: to place a new one");
                }
                timeline.change(depth, appearance);
            } else if (fresh) {
                timeline.replace(depth, symbol, appearance);
            } else {
                timeline.place(depth, symbol, appearance);
            }
            if (tabIndex != null) {
                timeline.tabIndex(depth, tabIndex);
            }
        }
    }
}
