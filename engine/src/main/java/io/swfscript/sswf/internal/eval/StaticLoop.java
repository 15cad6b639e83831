package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.value.ListContent;
import io.swfscript.sswf.internal.value.Sink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A loop that is the same in every run, in a timeline that is not. What it yields and assigns is recorded once, and
 * each run gives that to its own timeline.
 */
record StaticLoop(Statement loop, StaticObjects.Reuse recording) implements Statement {
    private static final int BYTES_PER_ENTRY = 256;
    private static final int MOST_ENTRIES = 1 << 16;

    /** Stands for a loop that is too long, or fails. It runs as any other, and so has its faults in their order. */
    private static final Object NOT_RECORDED = new Object();

    private record Recording(List<ListContent.Row> entries, Map<Integer, Object> assignments) {
        void play(Budget budget, Sink sink) {
            long scratch = budget.mark();
            for (ListContent.Row entry : entries) {
                try {
                    budget.step(1);
                    sink.accept(entry.site(), entry.values());
                } catch (RuntimeException e) {
                    throw ScriptError.locate(e, entry.site().span());
                }
                budget.release(scratch);
            }
        }
    }

    /** {@code written} are the slots that the loop may assign. */
    static StaticLoop of(Statement loop, Set<Integer> written, int id) {
        return new StaticLoop(loop, new StaticObjects.Reuse(id, frame -> record(loop, written, frame)));
    }

    @Override
    public void run(Frame frame, Sink sink) {
        // Within an object that is kept whole, a recording would never be played again.
        if (!frame.run().isNotingPremises() && recording.eval(frame) instanceof Recording recorded) {
            recorded.assignments().forEach(frame::store);
            recorded.play(frame.budget(), sink);
        } else {
            loop.run(frame, sink);
        }
    }

    /** It leaves the frame as it was. */
    private static Object record(Statement loop, Set<Integer> written, Frame frame) {
        Map<Integer, @Nullable Object> before = new HashMap<>();
        for (int slot : written) {
            before.put(slot, frame.slots[slot]);
            frame.slots[slot] = null;
        }
        try {
            return recordOnBlankSlots(loop, written, frame);
        } finally {
            before.forEach((slot, value) -> frame.slots[slot] = value);
        }
    }

    private static Object recordOnBlankSlots(Statement loop, Set<Integer> written, Frame frame) {
        List<ListContent.Row> entries = new ArrayList<>();
        try {
            loop.run(frame, (site, values) -> {
                if (entries.size() == MOST_ENTRIES) {
                    throw new ScriptError("the loop is too long to record");
                }
                frame.budget().retain(BYTES_PER_ENTRY);
                entries.add(new ListContent.Row(site, values));
            });
        } catch (ScriptError e) {
            if (e.kind() == ScriptError.Kind.LIMIT) {
                throw e;
            }
            frame.budget().retain(-(long) BYTES_PER_ENTRY * entries.size());
            return NOT_RECORDED;
        }
        Map<Integer, Object> assignments = new HashMap<>();
        for (int slot : written) {
            Object value = frame.slots[slot];
            if (value != null) {
                assignments.put(slot, value);
            }
        }
        return new Recording(entries, assignments);
    }
}
