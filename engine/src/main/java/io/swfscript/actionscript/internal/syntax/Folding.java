package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Computes operations on literals, where every version of every player gets the same. So it never turns a number into a
 * string or back, and leaves infinities, negative zero and bits beyond the 31st to the player.
 */
final class Folding {
    /** Keeps the joining of many pieces linear. */
    private static final int LONGEST_JOINED = 1024;

    private Folding() {}

    static Expr unary(Prefix operator, Expr operand, Span span) {
        Object value = operand instanceof Expr.Literal literal ? literal.value() : null;
        if (value instanceof Double number && (operator == Prefix.MINUS || operator == Prefix.PLUS)) {
            // Flash negates by subtracting from zero.
            return new Expr.Literal(operator == Prefix.MINUS ? 0 - number : number, span);
        }
        return value instanceof Boolean flag && operator == Prefix.NOT
                ? new Expr.Literal(!flag, span)
                : new Expr.Unary(operator, operand, span);
    }

    /** The result, or null if the player must compute it. */
    static @Nullable Expr binary(Expr left, Operator operator, Expr right) {
        if (!(left instanceof Expr.Literal a && right instanceof Expr.Literal b)) {
            return null;
        }
        Span span = left.span().to(right.span());
        if (a.value() instanceof String head && b.value() instanceof String tail) {
            return operator == Operator.ADD && head.length() + tail.length() <= LONGEST_JOINED
                    ? new Expr.Literal(head + tail, span)
                    : null;
        }
        double result =
                a.value() instanceof Double x && b.value() instanceof Double y ? compute(x, operator, y) : Double.NaN;
        return Double.isFinite(result) && Double.compare(result, -0.0) != 0 ? new Expr.Literal(result, span) : null;
    }

    private static double compute(double x, Operator operator, double y) {
        boolean bits = x == (int) x && y == (int) y && x >= 0 && y >= 0;
        return switch (operator) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case REMAINDER -> x % y;
            case BIT_AND -> bits ? (int) x & (int) y : Double.NaN;
            case BIT_OR -> bits ? (int) x | (int) y : Double.NaN;
            case BIT_XOR -> bits ? (int) x ^ (int) y : Double.NaN;
            case SHIFT_LEFT -> bits && y < Integer.numberOfLeadingZeros((int) x) ? (int) x << (int) y : Double.NaN;
            case SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> bits && y < Integer.SIZE ? (int) x >> (int) y : Double.NaN;
            default -> Double.NaN;
        };
    }
}
