package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.swf.build.Handler;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.EventHandler;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code place object} and {@code replace object}. Their content is a {@link Command}. */
final class PlaceObjectDraft extends ShownDraft {
    static final ObjectType<PlaceObjectDraft> PLACE = declare(
            Keyword.PLACE_OBJECT,
            "Shows an object at a depth. *Ours:* an empty depth gets a new instance. The same object, or no `id`, changes the instance there. Another object takes its place and keeps the properties that are not given.");
    static final ObjectType<PlaceObjectDraft> REPLACE = declare(
            Keyword.REPLACE_OBJECT, "Starts a fresh instance at a depth, with nothing left of any that stood there.");

    private final boolean fresh;
    private List<Handler> handlers = List.of();
    private @Nullable Integer ratio;
    private @Nullable String name;
    private int clippedDepths;
    private @Nullable Boolean cacheAsBitmap;
    private @Nullable Integer tabIndex;

    private PlaceObjectDraft(boolean fresh) {
        this.fresh = fresh;
    }

    private static ObjectType<PlaceObjectDraft> declare(Keyword keyword, String help) {
        boolean fresh = keyword == Keyword.REPLACE_OBJECT;
        return new ObjectType<>(keyword, () -> new PlaceObjectDraft(fresh), help)
                .naming(ObjectType.Naming.MARKS)
                .fields(ShownDraft.fields(fresh))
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
                        Field.labelled("cache_bitmap", "flag").needs(Feature.BITMAP_CACHE),
                        (draft, values) -> draft.cacheAsBitmap = values.flag(0),
                        "Lets the player keep it as a bitmap.")
                .field(
                        Field.object(Keyword.ON_EVENT).repeatable().needs(Feature.CLIP_EVENTS),
                        PlaceObjectDraft::event,
                        "For a sprite. Other events than it had start a fresh instance.");
    }

    private void clip(Arguments values) {
        clippedDepths = values.integer(0);
        if (clippedDepths < 0) {
            throw new ScriptError("'clip' counts depths, so it cannot be " + clippedDepths);
        }
    }

    private void event(Arguments values) {
        Handler handler = OnEventDraft.forClip(values);
        handlers = handlers.isEmpty() ? new ArrayList<>() : handlers;
        handlers.add(handler);
        values.owner().uses(EventHandler.clipFeature(handler.events()), values.span());
    }

    @Override
    public Command finish(Completion object) {
        Integer clipDepth = clippedDepths == 0 ? null : Limit.CLIP_DEPTH.check((long) depth + clippedDepths);
        Appearance appearance =
                new Appearance(matrix, colorTransform, ratio, name, clipDepth, blendMode, cacheAsBitmap, filters);
        return new Placement(depth, symbol, fresh, appearance, List.copyOf(handlers), tabIndex);
    }

    private record Placement(
            int depth,
            @Nullable Symbol symbol,
            boolean fresh,
            Appearance appearance,
            List<Handler> handlers,
            @Nullable Integer tabIndex)
            implements Command {
        @Override
        public void applyTo(TimelineBuilder timeline, SswfRun run) {
            Symbol shown = symbol != null ? symbol : timeline.symbolAt(depth);
            if (shown == null) {
                throw new ScriptError("there is no instance at depth " + depth + " to change")
                        .hint("add id: to place a new one");
            }
            if (fresh) {
                timeline.remove(depth);
            }
            for (int i = 0; i < handlers.size(); i++) {
                CodeBlock.charge(handlers.get(i).actions(), run.budget());
            }
            var unused = handlers.isEmpty()
                    ? timeline.place(depth, shown, appearance)
                    : timeline.place(depth, shown, appearance, handlers);
            if (tabIndex != null) {
                timeline.tabIndex(depth, tabIndex);
            }
        }
    }
}
