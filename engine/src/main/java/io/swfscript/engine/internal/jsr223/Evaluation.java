package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.run.Settings;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.swf.Movie;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** One call from a host: reads its settings, does the work, shapes the result and reports the warnings. */
final class Evaluation {
    private Evaluation() {}

    static @Nullable Object perform(
            ScriptContext context,
            List<ScriptSource> sources,
            Map<?, ?> arguments,
            Function<Run, @Nullable Object> work)
            throws ScriptException {
        Settings settings = Settings.of(context);
        Run run = new Run(context, sources, settings, arguments);
        Optional<Object> result;
        try {
            result = Faults.report(sources.get(0), () -> {
                run.budget().checkClock();
                return Optional.ofNullable(asRequested(work.apply(run), settings.result()));
            });
        } catch (ScriptException fault) {
            try {
                run.finish();
            } catch (IOException alsoFailed) {
                fault.addSuppressed(alsoFailed);
            }
            throw fault;
        }
        try {
            run.finish();
        } catch (IOException e) {
            throw new ScriptException(e);
        }
        return result.orElse(null);
    }

    private static @Nullable Object asRequested(@Nullable Object result, Settings.Result form) {
        if (form == Settings.Result.AS_THE_LANGUAGE_SAYS) {
            return result;
        }
        if (result instanceof Movie movie) {
            return form == Settings.Result.BYTES ? movie.toBytes() : movie;
        }
        throw new ScriptError("the script makes no movie, so there is nothing to show");
    }
}
