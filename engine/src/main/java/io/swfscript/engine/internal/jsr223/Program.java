package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled script, shared between threads. Its methods report a script's faults as {@link ScriptError}. */
public interface Program {
    /**
     * Evaluates the script. If the run's settings ask for a movie, the result is one whenever there is something to
     * show.
     */
    @Nullable
    Object run(Run run);

    /** The names that {@link #invoke} accepts, as {@link Language#functionKey} spells them. */
    Set<String> functions();

    /**
     * What a call with these arguments binds for its run.
     *
     * @throws ScriptError if the function cannot take them
     */
    default Map<?, ?> bindingsOf(String function, List<@Nullable Object> arguments) {
        return Map.of();
    }

    @Nullable
    Object invoke(Run run, String function, List<@Nullable Object> arguments);
}
