package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.SswfRun;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.type.Limit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code remove}. Its content is a {@link Command}. */
final class RemoveDraft implements Draft {
    static final ObjectType<RemoveDraft> TYPE = new ObjectType<>(
                    Keyword.REMOVE,
                    RemoveDraft::new,
                    "Takes instances off the display list. Finding none gives a warning.")
            .naming(ObjectType.Naming.MARKS)
            .field(
                    Field.labelled("depth/layer", "depth ...").orNumbers().repeatable(),
                    RemoveDraft::depths,
                    "The depths to clear.")
            .field(
                    Field.labelled("id/obj", "object ...")
                            .orText()
                            .reference()
                            .orObject(Symbols.array(Symbols.VISIBLE))
                            .repeatable(),
                    RemoveDraft::symbols,
                    "Objects, or their names in strings. Without a depth, all of their instances go. With one, the object must be what stands there.");

    private static final int BYTES_PER_TARGET = 64;

    private record Target<T>(T value, Span span) {}

    private final List<Target<Integer>> depths = new ArrayList<>();
    private final List<Target<Symbol>> symbols = new ArrayList<>();

    private void depths(Arguments values) {
        values.run().budget().retain((long) BYTES_PER_TARGET * values.count());
        for (int i = 0; i < values.count(); i++) {
            depths.add(new Target<>(values.integer(i, Limit.DEPTH), values.span(i)));
        }
    }

    private void symbols(Arguments values) {
        values.run().budget().retain((long) BYTES_PER_TARGET * values.count());
        for (int i = 0; i < values.count(); i++) {
            symbols.add(new Target<>(Symbols.visible(values, i), values.span(i)));
        }
    }

    @Override
    public Command finish(Completion object) {
        if (depths.isEmpty() && symbols.isEmpty()) {
            throw new ScriptError("this remove needs a depth or an object")
                    .hint("'remove all' clears the display list");
        }
        return depths.isEmpty() ? this::removeInstances : this::clearDepths;
    }

    private void removeInstances(TimelineBuilder timeline, SswfRun run) {
        run.budget().step(symbols.size());
        for (Target<Symbol> symbol : symbols) {
            List<Integer> occupied = timeline.depthsOf(symbol.value());
            if (occupied.isEmpty()) {
                run.warn(symbol.span(), "this object is not on the display list, so nothing is removed", null);
            }
            occupied.forEach(timeline::remove);
        }
    }

    private void clearDepths(TimelineBuilder timeline, SswfRun run) {
        run.budget().step(depths.size() + (long) symbols.size());
        Set<Symbol> removed = new HashSet<>();
        for (Target<Integer> depth : depths) {
            Symbol standing = timeline.symbolAt(depth.value());
            if (standing == null) {
                run.warn(depth.span(), "depth " + depth.value() + " is empty, so nothing is removed", null);
            } else {
                removed.add(standing);
                timeline.remove(depth.value());
            }
        }
        for (Target<Symbol> symbol : symbols) {
            if (!removed.isEmpty() && !removed.contains(symbol.value())) {
                throw new ScriptError(symbol.span(), "another object stands at the depth that is given")
                        .hint("leave out the depth or the object");
            }
        }
    }
}
