package io.swfscript.asl;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.check.Checker;
import io.swfscript.asl.internal.syntax.AslGrammar;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.jsr223.Faults;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.DeepStack;
import io.swfscript.engine.internal.run.Limits;
import io.swfscript.engine.internal.source.Warnings;
import java.util.List;
import javax.script.ScriptException;

/** What a host can learn of an ASL script without running it. */
public final class Asl {
    private Asl() {}

    /**
     * Checks a script, and tells its kind and what its directives say.
     *
     * @throws ScriptException for an error in it
     */
    public static ScriptInfo describe(ScriptSource source) throws ScriptException {
        return describe(List.of(source));
    }

    /** The same for several sources that form one script. */
    public static ScriptInfo describe(List<ScriptSource> sources) throws ScriptException {
        return Faults.report(
                sources.get(0),
                () -> DeepStack.run(Limits.DEFAULT, limits -> {
                    Budget budget = new Budget(limits);
                    Warnings warnings = new Warnings();
                    return Checker.check(AslGrammar.parse(sources, budget, warnings), null, budget, warnings)
                            .info();
                }));
    }
}
