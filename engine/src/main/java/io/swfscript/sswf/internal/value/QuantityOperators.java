package io.swfscript.sswf.internal.value;

import io.swfscript.sswf.internal.syntax.Operator;
import io.swfscript.sswf.internal.syntax.Unit;
import org.jspecify.annotations.Nullable;

/** Arithmetic where at least one operand has a unit. */
final class QuantityOperators {
    private QuantityOperators() {}

    static @Nullable Object apply(Operator operator, Number a, Number b, DefaultUnits units) {
        return switch (operator) {
            case MULTIPLY -> scaled(a.doubleValue() * b.doubleValue(), unitOf(a), unitOf(b));
            case DIVIDE -> scaled(a.doubleValue() / b.doubleValue(), unitOf(b) == null ? unitOf(a) : null, null);
            case POWER -> RealOperators.apply(operator, a.doubleValue(), b.doubleValue());
            default -> alike(operator, a, b, units);
        };
    }

    /** A ratio only scales, so in a product it counts as a plain number. */
    private static @Nullable Unit unitOf(Number number) {
        return number instanceof Quantity quantity && quantity.dimension() != Unit.Dimension.RATIO
                ? quantity.unit()
                : null;
    }

    /** A product of two units has none that any field could ask for, and so is plain. */
    private static Object scaled(double base, @Nullable Unit first, @Nullable Unit second) {
        Unit unit = first == null ? second : second == null ? first : null;
        return unit == null ? (Object) base : new Quantity(base, unit);
    }

    /** Sums and comparisons need two of a kind. */
    private static @Nullable Object alike(Operator operator, Number a, Number b, DefaultUnits units) {
        Unit unit = ((Quantity) (a instanceof Quantity ? a : b)).unit();
        if (b instanceof Quantity other && other.dimension() != unit.dimension()) {
            return null;
        }
        Object result = RealOperators.apply(operator, base(a, unit, units), base(b, unit, units));
        return result instanceof Double base ? new Quantity(base, unit) : result;
    }

    /** A plain number is in the default unit. Colors have no default, so there it takes the other operand's. */
    private static double base(Number number, Unit other, DefaultUnits units) {
        if (number instanceof Quantity) {
            return number.doubleValue();
        }
        return other.dimension() == Unit.Dimension.COLOR
                ? other.toBase(number.doubleValue())
                : units.toBase(number.doubleValue(), other.dimension());
    }
}
