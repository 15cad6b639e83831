package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.Values;
import java.util.List;

/** A compiled expression. */
interface Node {
    Object eval(Frame frame);

    static Object[] evalAll(List<Node> nodes, Frame frame) {
        Object[] values = new Object[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = nodes.get(i).eval(frame);
        }
        return values;
    }

    /** A value that is known when the script is compiled. */
    record Constant(Object value) implements Node {
        @Override
        public Object eval(Frame frame) {
            return value;
        }
    }

    /** An expression whose value is tested. */
    record Condition(Node node, Span span) {
        boolean holds(Frame frame) {
            Object value = node.eval(frame);
            try {
                frame.budget().step(Statement.stepsFor(span));
                return Values.isTrue(value);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }
    }
}
