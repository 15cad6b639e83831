package io.swfscript.asl.internal.program;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.internal.check.Checker;
import io.swfscript.asl.internal.render.SceneFrame;
import io.swfscript.asl.internal.runtime.Studio;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.model.Controller;
import io.swfscript.asl.model.Element;
import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.ContentCache;
import io.swfscript.engine.internal.run.DeepStack;
import io.swfscript.engine.internal.run.Limits;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.Warnings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles and runs the scripts that a scene's controllers hold. */
final class ControllerScripts implements SceneFrame.Scripts {
    private static final ContentCache PROGRAMS = new ContentCache();
    private static final int BYTES_PER_CHARACTER = 200;

    private record Compiled(AslProgram program, List<Diagnostic> warnings) {}

    private final Studio studio;
    private final Map<Controller, AslProgram> programs = new HashMap<>();

    ControllerScripts(Studio studio) {
        this.studio = studio;
    }

    @Override
    public Object evaluate(SceneFrame frame, Element element, Controller controller, Object keyed) {
        Budget budget = studio.run().budget();
        AslProgram program = programs.computeIfAbsent(controller, added -> compile(element, controller));
        // Nothing that a controller's variables hold outlives its run.
        long retained = budget.retained();
        Object value = program.control(studio, frame, keyed);
        budget.retain(retained - budget.retained());
        return value;
    }

    /** A joint's name is no name for a variable. */
    private AslProgram compile(Element element, Controller controller) {
        Run run = studio.run();
        ScriptSource source = new ScriptSource(
                "<" + controller.name() + " of " + element.name() + ">", requireNonNull(controller.script()));
        Checker.Controlled controlled = new Checker.Controlled(
                controller.name().matches("\\w+") ? controller.name() : "angle", Type.of(controller.type()));
        Limits limits = run.budget().limits();
        if (source.text().length() > limits.sourceLength()) {
            throw limits.tooLong();
        }
        Compiled compiled = PROGRAMS.get(
                List.of(source, controlled, limits),
                (long) BYTES_PER_CHARACTER * source.text().length(),
                Compiled.class,
                run.budget(),
                allowance -> DeepStack.run(limits, given -> {
                    Warnings warnings = new Warnings();
                    return new Compiled(
                            AslProgram.compile(List.of(source), controlled, new Budget(given), warnings),
                            warnings.since(0));
                }));
        compiled.warnings().forEach(run.warnings()::add);
        return compiled.program();
    }
}
