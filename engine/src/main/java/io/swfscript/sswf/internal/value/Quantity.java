package io.swfscript.sswf.internal.value;

import io.swfscript.engine.internal.text.Decimals;
import io.swfscript.sswf.internal.syntax.Unit;

/** A number with a unit. As a Number it is worth its amount in the base unit: 1 in is 72, and 50 pr is 0.5. */
public final class Quantity extends Number {
    private static final long serialVersionUID = 1L;

    private final double base;
    private final Unit unit;

    Quantity(double base, Unit unit) {
        this.base = base;
        this.unit = unit;
    }

    public static Quantity of(double amount, Unit unit) {
        return new Quantity(unit.toBase(amount), unit);
    }

    public Unit unit() {
        return unit;
    }

    public Unit.Dimension dimension() {
        return unit.dimension();
    }

    @Override
    public double doubleValue() {
        return base;
    }

    @Override
    public float floatValue() {
        return (float) base;
    }

    @Override
    public int intValue() {
        return (int) base;
    }

    @Override
    public long longValue() {
        return (long) base;
    }

    @Override
    public String toString() {
        return Decimals.toText(base / unit.toBase(1)) + " " + unit;
    }
}
