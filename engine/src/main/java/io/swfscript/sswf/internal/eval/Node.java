package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.Values;
import java.util.List;

/** A compiled expression. */
interface Node {
    Object eval(Frame frame);

    /**
     * As {@code node.eval(frame)}. Testing for the commonest nodes lets the JIT compiler inline them, as it cannot
     * a call to any node.
     */
    static Object valueOf(Node node, Frame frame) {
        if (node instanceof Names.Local local) {
            return local.eval(frame);
        } else if (node instanceof Constant constant) {
            return constant.value;
        } else if (node instanceof Formula formula) {
            return formula.eval(frame);
        } else if (node instanceof Operations.Binary binary) {
            return binary.eval(frame);
        } else if (node instanceof Names.Search search) {
            return search.eval(frame);
        }
        return node.eval(frame);
    }

    static Object[] evalAll(List<Node> nodes, Frame frame) {
        Object[] values = new Object[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf(nodes.get(i), frame);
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
            Object value = valueOf(node, frame);
            try {
                frame.budget().step(Statement.stepsFor(span));
                return Values.isTrue(value);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }
    }
}
