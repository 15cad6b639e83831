package io.swfscript.sswf.internal.value;

import io.swfscript.bindings.internal.HostValues;
import io.swfscript.sswf.internal.syntax.Operator;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Arithmetic on floats. Each method gives null for an operator that needs integers. */
final class RealOperators {
    private RealOperators() {}

    static @Nullable Object apply(Operator operator, double a, double b) {
        if (operator.isComparison()) {
            boolean unordered = Double.isNaN(a) || Double.isNaN(b);
            return unordered
                    ? Operators.truth(operator == Operator.NOT_EQUAL)
                    : Operators.compare(operator, a < b ? -1 : a > b ? 1 : 0);
        }
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case POWER -> StrictMath.pow(a, b);
            case MINIMUM -> Math.min(a, b);
            case MAXIMUM -> Math.max(a, b);
            default -> null;
        };
    }

    /** A host's BigDecimal is usually money, so its sums and products stay decimal: 19.99 * 3 is 59.97. */
    static @Nullable Object applyExactly(Operator operator, Number left, Number right) {
        if (Double.isFinite(left.doubleValue()) && Double.isFinite(right.doubleValue())) {
            BigDecimal a = decimal(left);
            BigDecimal b = decimal(right);
            if (operator.isComparison()) {
                return Operators.compare(operator, a.compareTo(b));
            }
            BigDecimal result = switch (operator) {
                case ADD -> a.add(b, MathContext.DECIMAL128);
                case SUBTRACT -> a.subtract(b, MathContext.DECIMAL128);
                case MULTIPLY -> a.multiply(b, MathContext.DECIMAL128);
                case DIVIDE -> b.signum() == 0 ? null : a.divide(b, MathContext.DECIMAL64);
                case REMAINDER -> b.signum() == 0 ? null : a.remainder(b);
                case MINIMUM -> a.min(b);
                case MAXIMUM -> a.max(b);
                default -> null;
            };
            if (result != null && HostValues.isModest(result)) {
                return result;
            }
        }
        return apply(operator, left.doubleValue(), right.doubleValue());
    }

    private static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(Values.text(number));
    }
}
