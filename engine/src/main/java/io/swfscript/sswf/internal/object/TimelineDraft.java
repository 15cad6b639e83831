package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.Timeline;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.type.Matrix;
import org.jspecify.annotations.Nullable;

/** What a sprite and a sequence share: steps that fill a timeline as they are evaluated. */
abstract class TimelineDraft implements Draft {
    private static final int BYTES_PER_TAG = 144;
    private static final int BYTES_PER_FRAME = 16;

    private final TimelineBuilder timeline = new TimelineBuilder();
    private boolean ended;

    static <D extends TimelineDraft> void declareFields(ObjectType<D> type) {
        type.field(
                        Field.object(
                                        Keyword.PLACE_OBJECT,
                                        Keyword.REPLACE_OBJECT,
                                        Keyword.REMOVE,
                                        Keyword.REMOVE_ALL,
                                        Keyword.SHOW_FRAME,
                                        Keyword.FRAME_LABEL,
                                        Keyword.DO_ACTION,
                                        Keyword.SOUND_INFO,
                                        Keyword.SET_TAB_INDEX,
                                        Keyword.IMPORT,
                                        Keyword.END)
                                .repeatable(),
                        TimelineDraft::step,
                        "The steps, in order. Changes after the last `show frame` get a frame of their own, unless they only remove.")
                .field(
                        Field.object(Symbols.array(Symbols.ALL)).repeatable(),
                        TimelineDraft::define,
                        "Defines it at this point. *Ours:* whatever is placed is defined in time anyway.")
                .field(
                        Field.object(Keyword.LABEL).repeatable(),
                        TimelineDraft::label,
                        "Names the frame in progress for `goto`, as the name of a step does.");
    }

    final void step(Arguments values) {
        SswfObject step = values.object();
        if (isPastEnd(values)) {
            return;
        }
        ended = step.keyword() == Keyword.END;
        int before = timeline.tagCount();
        try {
            if (step.name() != null && step.keyword() != Keyword.FRAME_LABEL) {
                timeline.mark(requireNonNull(step.name()));
            }
            step.content(Command.class).applyTo(timeline, values.run());
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, requireNonNull(step.head()));
        }
        charge(
                timeline.tagCount() - before,
                step.keyword() == Keyword.SHOW_FRAME ? BYTES_PER_FRAME : BYTES_PER_TAG,
                values.run().budget());
    }

    /** The step of a {@link PlainPlacement}. Returns false if there is something to say about it. */
    final boolean tryPlace(int depth, @Nullable Symbol symbol, Matrix matrix, Span head, Budget budget) {
        Symbol shown = symbol != null ? symbol : timeline.symbolAt(depth);
        if (ended || shown == null) {
            return false;
        }
        int before = timeline.tagCount();
        try {
            timeline.place(depth, shown, Appearance.of(matrix));
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, head);
        }
        charge(timeline.tagCount() - before, BYTES_PER_TAG, budget);
        return true;
    }

    private static void charge(long tags, int bytesPerTag, Budget budget) {
        budget.step(tags);
        budget.retain(tags * bytesPerTag);
    }

    final void label(Arguments values) {
        values.run().budget().retain(BYTES_PER_TAG);
        timeline.mark(values.object().content(String.class));
    }

    final void define(Arguments values) {
        // An empty image is only there to be named in a fill.
        boolean empty = values.object().keyword() == Keyword.IMAGE
                && values.object().content(ImageDraft.Image.class).bitmap() == null;
        if (!isPastEnd(values) && !empty) {
            values.run().budget().retain(BYTES_PER_TAG);
            timeline.define(Symbols.definition(values, 0));
        }
    }

    private boolean isPastEnd(Arguments values) {
        if (ended) {
            values.run().warn(values.span(), "this comes after 'end', so it is left out", null);
        }
        return ended;
    }

    final Timeline timeline() {
        return timeline.build();
    }
}
