package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.type.Limit;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A frame that an action names: by a number from 1, or by the name of a frame label, a {@code label} or a step. */
record FrameReference(@Nullable String name, int index) {
    static final String HELP = "The name of a frame label, a `label` or a named step; *ours:* or a number from 1.";

    static FrameReference of(Arguments values) {
        if (values.value(0) instanceof String) {
            return new FrameReference(values.text(0), 0);
        }
        if (values.integer(0) < 1) {
            throw new ScriptError("frames count from 1");
        }
        return new FrameReference(null, Limit.FRAME_NUMBER.check(values.integer(0) - 1L));
    }

    OptionalInt indexIn(CodeWriter writer) {
        return name == null ? OptionalInt.of(index) : writer.frameOf(name);
    }

    /** For the forms that take the frame from the stack. A float works in every version that has those. */
    Action push() {
        return new Action.Push(List.of(name == null ? new Operand.Single(index + 1f) : new Operand.Text(name)));
    }
}
