package io.swfscript.asl.internal.code;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated class. An instance holds the shared cells of one run. Loops count their steps down in a
 * local variable, and settle with the budget when that runs out.
 */
@SuppressWarnings("NullAway.Init") // start() sets the fields of every instance that runs.
public abstract class Script {
    private static final int STEPS_AT_ONCE = 16_384;

    // The generated code uses these.
    Object context;
    Object[] constants;
    int fuel;

    private Budget budget;
    private int granted;

    Script() {}

    /** A fresh instance for one run. */
    public final Script start(Object runContext, Budget runBudget) {
        Script script = newInstance();
        script.context = runContext;
        script.constants = constants;
        script.budget = runBudget;
        script.fuel = script.refuel(0);
        return script;
    }

    /** Runs the entry with that index. */
    public final @Nullable Object run(int entry) {
        Object result = enter(entry, budget.levelsLeft());
        fuel = refuel(fuel);
        return result;
    }

    abstract Script newInstance();

    abstract @Nullable Object enter(int entry, int levels);

    private int refuel(int left) {
        budget.step((long) granted - left);
        granted = (int) Math.min(STEPS_AT_ONCE, budget.limits().steps() - budget.steps());
        return granted;
    }

    final int descend(int levels, int site) {
        if (levels <= 0) {
            throw locate(budget.limits().tooDeep(), site);
        }
        return levels - 1;
    }

    /** For a routine without loops, which has no use for a variable of its own. */
    final void burn(int steps, int site) {
        fuel -= steps;
        if (fuel < 0) {
            fuel = refuel(fuel, site);
        }
    }

    final int refuel(int left, int site) {
        try {
            return refuel(left);
        } catch (RuntimeException e) {
            throw locate(e, site);
        }
    }

    /** The model refuses a value with an IllegalArgumentException. */
    final RuntimeException locate(RuntimeException fault, int site) {
        Span span = (Span) constants[site];
        return fault.getClass() == IllegalArgumentException.class
                ? new ScriptError(span, String.valueOf(fault.getMessage()))
                : ScriptError.locate(fault, span);
    }
}
