package io.swfscript.sswf.internal.value;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Operator;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Applies an operator by the kinds of its operands. The evaluator handles {@code && || ..} itself. */
public final class Operators {
    private Operators() {}

    public static Object binary(Operator operator, Object left, Object right, DefaultUnits units, Budget budget) {
        if (left instanceof Integer a && right instanceof Integer b) {
            return IntegerOperators.apply(operator, a, b);
        }
        boolean real = (left instanceof Double || left instanceof Integer)
                && (right instanceof Double || right instanceof Integer);
        Object result = real
                ? RealOperators.apply(operator, ((Number) left).doubleValue(), ((Number) right).doubleValue())
                : null;
        return result != null ? result : ofOthers(operator, left, right, units, budget);
    }

    private static Object ofOthers(Operator operator, Object left, Object right, DefaultUnits units, Budget budget) {
        if (operator == Operator.EXCLUSIVE_OR) {
            return truth(Values.isTrue(left) != Values.isTrue(right));
        }
        Number a = Values.numberOrNull(left);
        Number b = Values.numberOrNull(right);
        Object result = a != null && b != null
                ? numeric(operator, a, b, units)
                : TextOperators.apply(operator, left, right, budget);
        if (result == null) {
            boolean joins = operator == Operator.ADD || operator == Operator.BIT_AND;
            throw new ScriptError("'" + operator + "' cannot combine " + Values.describe(left) + " and "
                            + Values.describe(right))
                    .hint(
                            joins && a != null && right instanceof String
                                    ? "to join text, start with a string: \"\" + number + text"
                                    : null);
        }
        return result;
    }

    private static @Nullable Object numeric(Operator operator, Number a, Number b, DefaultUnits units) {
        if (a instanceof Quantity || b instanceof Quantity) {
            return QuantityOperators.apply(operator, a, b, units);
        }
        if (a instanceof BigDecimal || b instanceof BigDecimal) {
            return RealOperators.applyExactly(operator, a, b);
        }
        if (a instanceof Double || b instanceof Double) {
            return RealOperators.apply(operator, a.doubleValue(), b.doubleValue());
        }
        return a instanceof Long || b instanceof Long
                ? IntegerOperators.applyWide(operator, a.longValue(), b.longValue())
                : (Object) IntegerOperators.apply(operator, a.intValue(), b.intValue());
    }

    public static Object unary(char operator, Object operand, Budget budget) {
        if (operator == '!') {
            return truth(!Values.isTrue(operand));
        }
        Number number = Values.numberOrNull(operand);
        String text = number == null ? Values.stringOrNull(operand) : null;
        if (text != null) {
            return TextOperators.changeCase(operator, text, budget);
        }
        if (number == null || (operator == '~' && !(number instanceof Integer || number instanceof Long))) {
            throw new ScriptError("'" + operator + "' cannot be applied to " + Values.describe(operand));
        }
        if (operator == '~') {
            return number instanceof Long wide ? (Object) ~wide : (Object) ~number.intValue();
        }
        return operator == '+' ? number : negate(number);
    }

    private static Object negate(Number number) {
        if (number instanceof Double real) {
            return -real;
        }
        return requireNonNull(numeric(Operator.MULTIPLY, number, -1, DefaultUnits.NONE));
    }

    /** As in C, a condition comes to 1 or 0. */
    public static int truth(boolean condition) {
        return condition ? 1 : 0;
    }

    /** The result of a comparison, given the sign of left minus right. */
    static int compare(Operator operator, int order) {
        return truth(
                switch (operator) {
                    case EQUAL -> order == 0;
                    case NOT_EQUAL -> order != 0;
                    case LESS -> order < 0;
                    case LESS_OR_EQUAL -> order <= 0;
                    case GREATER -> order > 0;
                    case GREATER_OR_EQUAL -> order >= 0;
                    default -> throw new AssertionError(operator);
                });
    }
}
