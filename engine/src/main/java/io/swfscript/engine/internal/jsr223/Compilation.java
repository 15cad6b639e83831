package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.DeepStack;
import io.swfscript.engine.internal.run.Limits;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.Warnings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** A program with what it was made from. Its warnings are repeated by every run, as if it had been compiled anew. */
record Compilation(Program program, List<ScriptSource> sources, List<Diagnostic> warnings) {
    static Compilation of(Language language, List<ScriptSource> sources, Limits limits) throws ScriptException {
        return Faults.report(sources.get(0), () -> {
            if (length(sources) > limits.sourceLength()) {
                throw limits.tooLong();
            }
            return DeepStack.run(limits, given -> {
                Warnings warnings = new Warnings();
                Budget budget = new Budget(given);
                budget.startClock();
                Program program = language.compiler().compile(sources, budget, warnings);
                return new Compilation(program, sources, warnings.since(0));
            });
        });
    }

    Compilation instantiate(ConcurrentMap<Class<?>, Object> ofEngine) {
        Program instance = program.instantiate(ofEngine);
        return instance == program ? this : new Compilation(instance, sources, warnings);
    }

    static long length(List<ScriptSource> sources) {
        return sources.stream().mapToLong(source -> source.text().length()).sum();
    }

    @Nullable
    Object evaluate(ScriptContext context, Map<?, ?> arguments, Function<Run, @Nullable Object> work)
            throws ScriptException {
        return Evaluation.perform(
                context,
                sources,
                arguments,
                warnings.isEmpty()
                        ? work
                        : run -> {
                            warnings.forEach(run.warnings()::add);
                            return work.apply(run);
                        });
    }
}
