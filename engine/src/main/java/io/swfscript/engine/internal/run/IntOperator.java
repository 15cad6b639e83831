package io.swfscript.engine.internal.run;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;

/** C's binary operators on ints, for the languages in which overflow is an error. */
public enum IntOperator {
    OR("||"),
    AND("&&"),
    EQUAL("=="),
    NOT_EQUAL("!="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    /** Rounds towards zero. */
    DIVIDE("/"),
    /** Rounds down. */
    DIVIDE_DOWN("/"),
    REMAINDER("%");

    private final String spelling;

    IntOperator(String spelling) {
        this.spelling = spelling;
    }

    /** Whether the right operand need not be evaluated. Any value will then do for it. */
    public boolean isDecidedBy(int left) {
        return this == (left == 0 ? AND : OR);
    }

    /** A fault is reported at {@code sign}. */
    public int apply(long left, long right, Span sign) {
        if (right == 0 && compareTo(DIVIDE) >= 0) {
            throw new ScriptError(sign, "division by zero");
        }
        long result = switch (this) {
            case OR -> bit(left != 0 || right != 0);
            case AND -> bit(left != 0 && right != 0);
            case EQUAL -> bit(left == right);
            case NOT_EQUAL -> bit(left != right);
            case LESS -> bit(left < right);
            case LESS_OR_EQUAL -> bit(left <= right);
            case GREATER -> bit(left > right);
            case GREATER_OR_EQUAL -> bit(left >= right);
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case DIVIDE_DOWN -> Math.floorDiv(left, right);
            case REMAINDER -> left % right;
        };
        return fit((double) result, sign);
    }

    /** The value, or an error at {@code span} if it needs more than 32 bits. */
    public static int fit(double value, Span span) {
        if (value != (int) value) {
            throw new ScriptError(
                    span,
                    "the number is outside the range of an int, " + Integer.MIN_VALUE + " to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
