package io.swfscript.sswf.internal.value;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Operator;

/** Arithmetic on the script's 32-bit integers, which wraps as C's does, and on a host's longs, which never does. */
public final class IntegerOperators {
    private IntegerOperators() {}

    public static int apply(Operator operator, int a, int b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / (int) divisor(b);
            case REMAINDER -> a % (int) divisor(b);
            case POWER -> (int) power(a, b, false);
            case MINIMUM -> Math.min(a, b);
            case MAXIMUM -> Math.max(a, b);
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case SHIFT_RIGHT_UNSIGNED -> a >>> b;
            case ROTATE_LEFT -> Integer.rotateLeft(a, b);
            case ROTATE_RIGHT -> Integer.rotateRight(a, b);
            case BIT_AND -> a & b;
            case BIT_XOR -> a ^ b;
            case BIT_OR -> a | b;
            case EXCLUSIVE_OR -> Operators.truth((a != 0) != (b != 0));
            default -> Operators.compare(operator, Integer.compare(a, b));
        };
    }

    static Object applyWide(Operator operator, long a, long b) {
        if (operator.isComparison()) {
            return Operators.compare(operator, Long.compare(a, b));
        }
        if (operator.isShift() && a == (int) a) {
            return apply(operator, (int) a, Values.integer(b));
        }
        try {
            return switch (operator) {
                case ADD -> Math.addExact(a, b);
                case SUBTRACT -> Math.subtractExact(a, b);
                case MULTIPLY -> Math.multiplyExact(a, b);
                case DIVIDE -> b == -1 ? Math.negateExact(a) : a / divisor(b);
                case REMAINDER -> a % divisor(b);
                case POWER -> power(a, b, true);
                case MINIMUM -> Math.min(a, b);
                case MAXIMUM -> Math.max(a, b);
                case SHIFT_LEFT -> a << b;
                case SHIFT_RIGHT -> a >> b;
                case SHIFT_RIGHT_UNSIGNED -> a >>> b;
                case ROTATE_LEFT -> Long.rotateLeft(a, (int) b);
                case ROTATE_RIGHT -> Long.rotateRight(a, (int) b);
                case BIT_AND -> a & b;
                case BIT_XOR -> a ^ b;
                case BIT_OR -> a | b;
                default -> throw new AssertionError(operator);
            };
        } catch (ArithmeticException overflow) {
            throw new ScriptError("the result of " + a + " " + operator + " " + b + " does not fit in 64 bits");
        }
    }

    private static long divisor(long value) {
        if (value == 0) {
            throw new ScriptError("division by zero");
        }
        return value;
    }

    /** A negative exponent divides, and so truncates. */
    private static long power(long base, long exponent, boolean exact) {
        if (exponent < 0) {
            return Math.abs(divisor(base)) != 1 ? 0 : exponent % 2 == 0 ? 1 : base;
        }
        long result = 1;
        for (int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
            long factor = (exponent >> bit & 1) == 0 ? 1 : base;
            result = exact ? Math.multiplyExact(Math.multiplyExact(result, result), factor) : result * result * factor;
        }
        return result;
    }
}
