package io.swfscript.sswf.internal.value;

import io.swfscript.sswf.internal.syntax.Unit;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units that brackets such as {@code ( ... ) tw} give to the plain numbers within them. */
public final class DefaultUnits {
    public static final DefaultUnits NONE = new DefaultUnits(Map.of());

    private final Map<Unit.Dimension, Unit> units;

    private DefaultUnits(Map<Unit.Dimension, Unit> units) {
        this.units = units;
    }

    public DefaultUnits with(Unit unit) {
        Map<Unit.Dimension, Unit> changed = new HashMap<>(units);
        changed.put(unit.dimension(), unit);
        return new DefaultUnits(Map.copyOf(changed));
    }

    public @Nullable Unit of(Unit.Dimension dimension) {
        return this == NONE ? null : units.get(dimension);
    }

    /** A plain number in the base unit of {@code dimension}. */
    public double toBase(double amount, Unit.Dimension dimension) {
        Unit unit = of(dimension);
        return unit == null ? amount : unit.toBase(amount);
    }
}
