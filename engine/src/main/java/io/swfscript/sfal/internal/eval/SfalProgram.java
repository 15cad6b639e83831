package io.swfscript.sfal.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.jsr223.Program;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.HostScopes;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.run.Settings;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.sfal.internal.syntax.SfalGrammar;
import io.swfscript.sfal.internal.syntax.Stmt;
import io.swfscript.swf.Movie;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled SFAL program. */
public final class SfalProgram implements Program {
    private final Names names = new Names();
    private final Span start;
    private final Statements.Step body;
    private final List<Names.Variable> topLevel;

    private SfalProgram(List<Stmt> statements, Span start) {
        this.start = start;
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Function function) {
                names.functions.putIfAbsent(function.name().text(), new Names.Routine(function));
            }
        }
        names.scopes.enter();
        Statements.Step sequence = new Statements(names).sequence(statements);
        topLevel = names.scopes.leave();
        body = Statements.withBlank(topLevel, sequence);
    }

    /** Compiles {@code sources} as one program. */
    public static Program compile(List<ScriptSource> sources, Budget budget, Warnings warnings) {
        return new SfalProgram(SfalGrammar.parse(sources, budget, warnings), Span.startOf(sources.get(0)));
    }

    @Override
    public Movie run(Run run) {
        Execution execution = new Execution(run, names.globalCount);
        body.run(execution);
        export(execution, topLevel);
        return execution.movie(start);
    }

    @Override
    public Set<String> functions() {
        return Collections.unmodifiableSet(names.functions.keySet());
    }

    @Override
    public @Nullable Object invoke(Run run, String name, List<@Nullable Object> arguments) {
        Names.Routine function = requireNonNull(names.functions.get(name));
        Stmt.Function declaration = function.declaration;
        function.checkCount(arguments.size(), declaration.name().span());
        Execution execution = new Execution(run, names.globalCount);
        prepare(execution);
        Typed.Code call = each -> function.call(
                execution,
                i -> Typed.convert(
                        execution,
                        HostValues.toScript(arguments.get(i)),
                        declaration.parameters().get(i).type()));
        Object result = Typed.at(declaration.name().span(), call).eval(execution);
        export(execution, names.shared);
        boolean shows = result == null
                || declaration.result().holdsShapes()
                || run.settings().result() != Settings.Result.AS_THE_LANGUAGE_SAYS;
        return shows ? execution.movie(start) : Typed.toHost(execution, result);
    }

    /**
     * Shapes belong to one run, so where functions use any of the top level's, that runs again. Other variables
     * come from engine scope.
     */
    private void prepare(Execution execution) {
        if (names.shared.stream().anyMatch(variable -> variable.type().holdsShapes())) {
            body.run(execution);
            return;
        }
        for (Names.Variable variable : names.shared) {
            Object bound = execution.run.scopes().find(variable.name());
            execution.globals[variable.slot()] = bound == null || bound == HostScopes.NULL
                    ? execution.blank(variable.type())
                    : Typed.convert(execution, HostValues.toScript(bound), variable.type());
        }
    }

    private static void export(Execution execution, Collection<Names.Variable> variables) {

        for (Names.Variable variable : variables) {
            Object value = variable.type().holdsShapes() ? null : execution.globals[variable.slot()];
            if (value != null && !(value instanceof Figure) && !(value instanceof Group)) {
                execution.run.scopes().export(variable.name(), Typed.toHost(execution, value));
            }
        }
    }
}
