package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.tag.ScriptLimits;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code script limits}. Its content is a {@link ScriptLimits} tag. */
final class ScriptLimitsDraft implements Draft {
    static final ObjectType<ScriptLimitsDraft> TYPE = new ObjectType<>(
                    Keyword.SCRIPT_LIMITS,
                    ScriptLimitsDraft::new,
                    "When the player gives up on the movie's actions. The fields are *ours*.")
            .needs(Feature.SCRIPT_LIMITS)
            .field(
                    Field.labelled("max_recursion_depth", "calls"),
                    (draft, values) -> draft.set(0, values, 0),
                    "256 by default.")
            .field(
                    Field.labelled("timeout_seconds", "seconds"),
                    (draft, values) -> draft.set(1, values, 0),
                    "15 by default.")
            .field(
                    Field.numbers("calls [, seconds]").repeatable(),
                    ScriptLimitsDraft::inOrder,
                    "The same two, in order.");

    private final @Nullable Integer[] limits = new Integer[2];

    private void inOrder(Arguments values) {
        for (int i = 0; i < values.count(); i++) {
            set(limits[0] == null ? 0 : 1, values, i);
        }
    }

    private void set(int which, Arguments values, int index) {
        if (limits[which] != null) {
            throw values.error(index, "this limit is given twice");
        }
        limits[which] = values.integer(index, which == 0 ? Limit.RECURSION_DEPTH : Limit.TIMEOUT);
    }

    @Override
    public Object finish(Completion object) {
        return new ScriptLimits(Objects.requireNonNullElse(limits[0], 256), Objects.requireNonNullElse(limits[1], 15));
    }
}
