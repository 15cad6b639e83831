package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Operator;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.value.DefaultUnits;
import io.swfscript.sswf.internal.value.Operators;
import io.swfscript.sswf.internal.value.Quantity;
import io.swfscript.sswf.internal.value.Values;
import java.util.List;

/** The nodes of operators and units. */
final class Operations {
    private Operations() {}

    record Unary(char operator, Node operand, Span span) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object value = operand.eval(frame);
            try {
                return Operators.unary(operator, value, frame.budget());
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }
    }

    /** An operator as it stands in the script. */
    record Infix(Operator operator, DefaultUnits units, Span span) {
        Object apply(Object left, Object right, Budget budget) {
            try {
                return Operators.binary(operator, left, right, units, budget);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }
    }

    record Binary(Node left, Infix infix, Node right) implements Node {
        @Override
        public Object eval(Frame frame) {
            return infix.apply(Node.valueOf(left, frame), Node.valueOf(right, frame), frame.budget());
        }
    }

    /** Any number of operands, folded from the left in a loop. */
    record LeftChain(List<Node> operands, List<Infix> operators) implements Node {
        @Override
        public Object eval(Frame frame) {
            Budget budget = frame.budget();
            long scratch = budget.mark();
            Object result = operands.get(0).eval(frame);
            for (int i = 0; i < operators.size(); i++) {
                result = operators.get(i).apply(result, operands.get(i + 1).eval(frame), budget);
                // Of a long concatenation, only the latest string is alive.
                budget.release(scratch + Values.retainedBytes(result));
            }
            return result;
        }
    }

    /** Any number of operands, evaluated from the left and folded from the right. */
    record RightChain(List<Node> operands, List<Infix> operators) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object[] values = Node.evalAll(operands, frame);
            Object result = values[values.length - 1];
            for (int i = operators.size() - 1; i >= 0; i--) {
                result = operators.get(i).apply(values[i], result, frame.budget());
            }
            return result;
        }
    }

    /** {@code &&} stops at the first operand that is false, and {@code ||} at the first that is true. */
    record ShortCircuit(List<Node.Condition> operands, boolean stopsAt) implements Node {
        @Override
        public Object eval(Frame frame) {
            for (int i = 0; i < operands.size(); i++) {
                if (operands.get(i).holds(frame) == stopsAt) {
                    return Operators.truth(stopsAt);
                }
            }
            return Operators.truth(!stopsAt);
        }
    }

    record Conditional(Node.Condition condition, Node then, Node otherwise) implements Node {
        @Override
        public Object eval(Frame frame) {
            return (condition.holds(frame) ? then : otherwise).eval(frame);
        }
    }

    /** Values with commas between them, which come to the last. */
    record Last(List<Node> values) implements Node {
        @Override
        public Object eval(Frame frame) {
            return Node.evalAll(values, frame)[values.size() - 1];
        }
    }

    /** Gives a plain number a unit. Anything else keeps its own, or if {@code strict} is an error. */
    record WithUnit(Node operand, Unit unit, boolean strict, Span span) implements Node {
        @Override
        public Object eval(Frame frame) {
            return apply(operand.eval(frame));
        }

        Object apply(Object value) {
            Number number = Values.numberOrNull(value);
            if (number == null && strict) {
                throw new ScriptError(span, "the unit '" + unit + "' cannot be applied to " + Values.describe(value));
            }
            return number == null || number instanceof Quantity ? value : Quantity.of(number.doubleValue(), unit);
        }
    }
}
