package io.swfscript.apscript.internal.value;

import io.swfscript.apscript.internal.syntax.Operator;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the operators make of values. Integers wrap at 64 bits. */
public final class Operations {
    private Operations() {}

    public static Object unary(char sign, @Nullable Object value) {
        if (sign != '-') {
            return sign == '!' ? (Object) !Values.toBool(value) : (Object) ~Values.toInteger(value);
        }
        Number number = Values.toNumber(value);
        return number instanceof Long whole ? (Object) (-whole) : (Object) (-number.doubleValue());
    }

    /** Both operands have been evaluated. */
    public static Object binary(Heap heap, Operator operator, @Nullable Object left, @Nullable Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return onIntegers(operator, a, b);
        }
        if (operator.isLogical()) {
            return operator == Operator.AND
                    ? Values.toBool(left) && Values.toBool(right)
                    : Values.toBool(left) || Values.toBool(right);
        }
        if (operator.compares()) {
            return compare(heap, operator, left, right);
        }
        if (operator == Operator.ADD && (left instanceof String || right instanceof String)) {
            String first = heap.text(left);
            String second = heap.text(right);
            heap.allocateText((long) first.length() + second.length());
            return first.concat(second);
        }
        if (operator.compareTo(Operator.ADD) < 0) {
            return onIntegers(operator, Values.toInteger(left), Values.toInteger(right));
        }
        Number a = Values.toNumber(left);
        Number b = Values.toNumber(right);
        Object result = a instanceof Long && b instanceof Long
                ? onIntegers(operator, a.longValue(), b.longValue())
                : onFloats(operator, a.doubleValue(), b.doubleValue());
        // A time and a span make a time. Two times make a span.
        boolean isTime = operator == Operator.ADD
                ? (left instanceof Time) != (right instanceof Time)
                : operator == Operator.SUBTRACT && left instanceof Time && !(right instanceof Time);
        return isTime ? new Time(Values.toInteger(result)) : result;
    }

    public static Object onIntegers(Operator operator, long a, long b) {
        if (b == 0 && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
            throw new ScriptError("division by zero");
        }
        return switch (operator) {
            case OR -> a != 0 || b != 0;
            case AND -> a != 0 && b != 0;
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                holds(operator, Long.compare(a, b));
            case RANGE -> new Range(a, b);
            case BIT_OR -> a | b;
            case BIT_XOR -> a ^ b;
            case BIT_AND -> a & b;
            case SHIFT_LEFT -> shift(b) < Long.SIZE ? a << b : 0;
            case SHIFT_RIGHT -> a >> Math.min(shift(b), Long.SIZE - 1);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case POWER -> b < 0 ? onFloats(operator, (double) a, (double) b) : (Object) power(a, b);
        };
    }

    private static long shift(long count) {
        if (count < 0) {
            throw new ScriptError("bits cannot be shifted by " + count);
        }
        return count;
    }

    private static long power(long base, long exponent) {
        return exponent == 0 ? 1 : power(base * base, exponent / 2) * (exponent % 2 == 0 ? 1 : base);
    }

    private static Object onFloats(Operator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            default -> StrictMath.pow(a, b);
        };
    }

    /** Two strings compare as text. Otherwise values compare as truths, else as numbers, where they can. */
    private static boolean compare(Heap heap, Operator operator, @Nullable Object left, @Nullable Object right) {
        boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
        if (left instanceof String a && right instanceof String b) {
            heap.budget().scan(Math.min(a.length(), b.length()));
            return holds(operator, a.compareTo(b));
        }
        if (equality && left != null && right != null && (left instanceof Boolean || right instanceof Boolean)) {
            return holds(operator, Boolean.compare(Values.toBool(left), Values.toBool(right)));
        }
        Number a = equality ? Values.numberOrNull(left) : Values.toNumber(left);
        Number b = equality ? Values.numberOrNull(right) : Values.toNumber(right);
        if (a == null || b == null) {
            return Objects.equals(left, right) == (operator == Operator.EQUAL);
        }
        if (a instanceof Long && b instanceof Long) {
            return holds(operator, Long.compare(a.longValue(), b.longValue()));
        }
        double x = a.doubleValue();
        double y = b.doubleValue();
        return (Double.isNaN(x) || Double.isNaN(y))
                ? operator == Operator.NOT_EQUAL
                : holds(operator, x == y ? 0 : Double.compare(x, y));
    }

    private static boolean holds(Operator comparison, int order) {
        return switch (comparison) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }
}
