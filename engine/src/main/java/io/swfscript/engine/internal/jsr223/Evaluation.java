package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.OutputFile;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.run.Settings;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.swf.Movie;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
        Run run = new Run(context, sources, arguments);
        Object result;
        try {
            Budget.checkInterrupt();
            result = asRequested(work.apply(run), run.settings());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            ScriptException fault = Faults.of(e, sources.get(0));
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
        return result;
    }

    private static @Nullable Object asRequested(@Nullable Object result, Settings settings) {
        Settings.Result form = settings.result();
        if (form == Settings.Result.AS_THE_LANGUAGE_SAYS) {
            return result;
        }
        if (result instanceof Movie movie) {
            if (settings.output() != null) {
                write(movie, settings.output());
            }
            return form == Settings.Result.BYTES ? movie.toBytes() : movie;
        }
        throw new ScriptError("the script makes no movie, so there is nothing to show");
    }

    private static void write(Movie movie, Object file) {
        try {
            OutputFile.write(file instanceof Path path ? path : Path.of(file.toString()), movie.toBytes());
        } catch (IOException | InvalidPathException e) {
            throw new ScriptError(
                    ScriptError.Kind.FAULT,
                    "the movie cannot be written to \"" + file + "\""
                            + (e instanceof NoSuchFileException ? ": its folder does not exist" : ""),
                    e);
        }
    }
}
