package io.swfscript.asl.internal.program;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.check.Checked;
import io.swfscript.asl.internal.check.Checker;
import io.swfscript.asl.internal.code.ClassGenerator;
import io.swfscript.asl.internal.code.Script;
import io.swfscript.asl.internal.render.SceneFrame;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.Studio;
import io.swfscript.asl.internal.syntax.AslGrammar;
import io.swfscript.asl.internal.syntax.Stmt;
import io.swfscript.asl.model.Controller;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.jsr223.Program;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.run.Settings;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A compiled ASL script. */
public final class AslProgram implements Program {
    private final Checked checked;
    private final Span start;
    private final Script usual;
    private volatile @Nullable Script traced;

    private AslProgram(Checked checked, Span start) {
        this.checked = checked;
        this.start = start;
        usual = ClassGenerator.generate(checked.entries(), checked.debugs());
    }

    /** Compiles {@code sources} as one script. */
    public static Program compile(List<ScriptSource> sources, Budget budget, Warnings warnings) {
        return compile(sources, null, budget, warnings);
    }

    static AslProgram compile(
            List<ScriptSource> sources, Checker.@Nullable Controlled controlled, Budget budget, Warnings warnings) {
        Stmt.Block script = AslGrammar.parse(sources, budget, warnings);
        return new AslProgram(Checker.check(script, controlled, budget, warnings), script.span());
    }

    @Override
    public @Nullable Object run(Run run) {
        Studio studio = new Studio(run, ControllerScripts::new);
        Checker.Controlled controlled = checked.controlled();
        List<@Nullable Object> initial = controlled == null
                ? List.of()
                : Collections.singletonList(requireNonNull(Controller.Standard.named(controlled.variable()))
                        .initial());
        Object result = execute(studio, null, initial, script -> script.run(Checked.RUN));
        return orMovie(result, studio);
    }

    @Override
    public Set<String> functions() {
        return checked.functions().keySet();
    }

    @Override
    public @Nullable Object invoke(Run run, String name, List<@Nullable Object> arguments) {
        Checked.Callable function = requireNonNull(checked.functions().get(name));
        if (arguments.size() != function.parameterCount()) {
            throw function.wrongCount().apply(arguments.size());
        }
        Studio studio = new Studio(run, ControllerScripts::new);
        Object result = execute(studio, null, arguments, script -> {
            script.run(Checked.BEFORE_CALL);
            Object returned = script.run(function.entry());
            script.run(Checked.AFTER_CALL);
            return returned;
        });
        return orMovie(result, studio);
    }

    private @Nullable Object orMovie(@Nullable Object result, Studio studio) {
        boolean needed = studio.run().settings().result() != Settings.Result.AS_THE_LANGUAGE_SAYS;
        return result != null && !needed ? result : studio.movie(needed, start);
    }

    /** The value that a controller's script makes of the keyed one. */
    Object control(Studio studio, SceneFrame frame, Object keyed) {
        return requireNonNull(execute(studio, frame, List.of(keyed), script -> script.run(Checked.RUN)));
    }

    private @Nullable Object execute(
            Studio studio,
            @Nullable SceneFrame frame,
            List<@Nullable Object> arguments,
            Function<Script, @Nullable Object> work) {
        Session session = new Session(studio, checked.info(), frame, arguments);
        try {
            Object result = work.apply(prototype(studio.isTraced()).start(session, session.budget()));
            session.finish(checked.info().kind() != ScriptInfo.Kind.EXPORT
                    || !Integer.valueOf(0).equals(result));
            return result;
        } finally {
            session.abandon();
        }
    }

    /** Tracing costs time in every statement, so its code is generated only when it is asked for. */
    private Script prototype(boolean tracing) {
        if (!tracing || checked.debugs()) {
            return usual;
        }
        Script known = traced;
        if (known == null) {
            known = ClassGenerator.generate(checked.entries(), true);
            traced = known;
        }
        return known;
    }
}
