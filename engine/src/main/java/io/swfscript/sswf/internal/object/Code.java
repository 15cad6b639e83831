package io.swfscript.sswf.internal.object;

import io.swfscript.actionscript.internal.BoundScript;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Operand;
import java.util.List;
import java.util.function.Consumer;

/**
 * The content of an action, a function or another object that comes to bytecode.
 *
 * @param size roughly how many bytes of memory writing it takes
 */
record Code(Span span, long size, Consumer<CodeWriter> body) {
    private static final int BYTES_PER_ACTION = 128;

    /** Actions that depend on nothing around them. */
    static Code of(Completion object, List<Action> actions) {
        long size = BYTES_PER_ACTION;
        for (Action action : actions) {
            object.uses(action.requiredFeature(), object.head());
            size += action.strings().stream()
                    .mapToLong(text -> Budget.bytesOfText(text.length()))
                    .sum();
            for (Operand value : action instanceof Action.Push push ? push.values() : List.<Operand>of()) {
                size += Budget.bytesOfText(
                        value instanceof Operand.Text text ? text.value().length() : 0);
            }
        }
        return new Code(object.head(), size, writer -> actions.forEach(writer::add));
    }

    static Code of(BoundScript script, Span head) {
        return new Code(head, BYTES_PER_ACTION * script.size() / 4, writer -> writer.script(script));
    }

    /** An action that must know its surroundings. */
    static Code small(Span span, Consumer<CodeWriter> body) {
        return new Code(span, BYTES_PER_ACTION, body);
    }
}
