package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Warnings;
import java.util.List;

/** The front end of a language. It keeps no state, since all engines and threads share it. */
public interface LanguageCompiler {
    /** Compiles {@code sources} as one script, or throws {@link ScriptError}. */
    Program compile(List<ScriptSource> sources, Budget budget, Warnings warnings);
}
