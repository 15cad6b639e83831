package io.swfscript.apscript.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.apscript.internal.analysis.Optimizer;
import io.swfscript.apscript.internal.analysis.Resolution;
import io.swfscript.apscript.internal.analysis.StackCode;
import io.swfscript.apscript.internal.library.Canvas;
import io.swfscript.apscript.internal.state.FileStore;
import io.swfscript.apscript.internal.state.MemoryStore;
import io.swfscript.apscript.internal.state.Store;
import io.swfscript.apscript.internal.syntax.Stmt;
import io.swfscript.apscript.internal.value.Heap;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.internal.jsr223.Program;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.run.HostScopes;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.run.Settings;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.build.Animation;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A compiled APScript program. Only its static and persistent variables change, and each instance has its own
 * stores for them.
 */
public final class ApProgram implements Program {
    private record Compiled(
            Stmt.Block tree,
            Resolution resolution,
            boolean inPage,
            Statements.Step main,
            Map<String, Statements.Step> bodies,
            KeptVariables kept) {}

    private final Compiled compiled;
    private final Store statics = new MemoryStore();
    private final Store ofEngine;

    private ApProgram(Compiled compiled, Store ofEngine) {
        this.compiled = compiled;
        this.ofEngine = ofEngine;
    }

    /** Only tests leave out the optimizer, to compare results. */
    public static Program of(Stmt.Block tree, boolean inPage, boolean optimized, Budget budget) {
        Resolution resolution = new Resolution(tree);
        Map<String, Statements.Step> bodies = new HashMap<>();
        Statements statements = new Statements(
                resolution, optimized ? new Optimizer(resolution, budget)::optimize : UnaryOperator.identity(), bodies);
        Statements.Step main = statements.of(tree);
        resolution
                .routines()
                .forEach((name, routine) ->
                        bodies.put(name, statements.of(routine.declaration().body())));
        return new ApProgram(
                new Compiled(tree, resolution, inPage, main, bodies, new KeptVariables(resolution, statements)),
                new MemoryStore());
    }

    @Override
    public Program instantiate(ConcurrentMap<Class<?>, Object> state) {
        return compiled.kept().isEmpty()
                ? this
                : new ApProgram(compiled, (Store) state.computeIfAbsent(MemoryStore.class, type -> new MemoryStore()));
    }

    @Override
    public @Nullable Object run(Run run) {
        if (run.flag(Attributes.LISTING)) {
            return StackCode.of(
                    compiled.tree(),
                    compiled.resolution(),
                    new Optimizer(compiled.resolution(), run.budget())::optimize);
        }
        return execute(
                run, execution -> compiled.main().run(execution) == Flow.RETURN ? execution.returned : null, false);
    }

    @Override
    public Set<String> functions() {
        return Collections.unmodifiableSet(compiled.bodies().keySet());
    }

    /** The top-level variables are as engine scope has them. */
    @Override
    public @Nullable Object invoke(Run run, String name, List<@Nullable Object> arguments) {
        Resolution.Routine routine =
                requireNonNull(compiled.resolution().routines().get(name));
        Span span = routine.declaration().name().span();
        Expressions.checkCount(routine, arguments.size(), span);
        return execute(
                run,
                Expressions.at(span, execution -> {
                    compiled.resolution().topLevel().forEach((key, variable) -> {
                        Object bound = variable.isKept() ? null : run.scopes().find(key);
                        if (bound != null && bound != HostScopes.NULL) {
                            execution.shared[variable.slot] = execution.heap().adopt(bound);
                        }
                    });
                    Object[] frame = new Object[routine.slots()];
                    IntStream.range(0, arguments.size()).forEach(i -> frame[i] = Values.fromHost(arguments.get(i)));
                    return execution.call(requireNonNull(compiled.bodies().get(name)), frame);
                }),
                true);
    }

    private @Nullable Object execute(Run run, Expressions.Code work, boolean invoked) {
        Execution execution = new Execution(run, compiled.resolution().sharedSlots(), compiled.inPage());
        if (compiled.kept().isEmpty()) {
            return complete(execution, work, invoked);
        }
        // It may have to wait for another run.
        run.budget().startClock();
        return compiled.kept()
                .around(
                        execution,
                        statics,
                        () -> persistents(run),
                        () -> Optional.ofNullable(complete(execution, work, invoked)))
                .orElse(null);
    }

    private @Nullable Object complete(Execution execution, Expressions.Code work, boolean invoked) {
        Object result = resultOf(work.eval(execution), execution, invoked);
        export(execution);
        return result;
    }

    private Store persistents(Run run) {
        Object file = run.attribute(Attributes.STATE);
        try {
            return file == null ? ofEngine : new FileStore(file instanceof Path path ? path : Path.of(file.toString()));
        } catch (InvalidPathException e) {
            throw Run.invalid(Attributes.STATE, requireNonNull(file), "the name of a file");
        }
    }

    private @Nullable Object resultOf(@Nullable Object returned, Execution execution, boolean invoked) {
        if (execution.run.settings().result() != Settings.Result.AS_THE_LANGUAGE_SAYS) {
            return execution.world().movie();
        }
        if (compiled.inPage() && !invoked) {
            return execution.world().page();
        }
        if (returned instanceof Long) {
            return Heap.viewForHost(returned);
        }
        Object value = isOfStage(returned) ? null : execution.heap().toHost(returned);
        Object shown = value != null ? value : execution.world().movie();
        return shown != null ? shown : execution.world().page();
    }

    private void export(Execution execution) {

        compiled.resolution().topLevel().forEach((name, variable) -> {
            Object value = execution.shared[variable.slot];
            if (!isOfStage(value)) {
                execution.run.scopes().export(name, Heap.viewForHost(value));
            }
        });
    }

    /** Those belong to one run. */
    private static boolean isOfStage(@Nullable Object value) {
        return value instanceof Canvas || value instanceof Animation.Actor;
    }
}
