package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** A compiled script, shared between threads. Its methods report a script's faults as {@link ScriptError}. */
public interface Program {
    /**
     * Evaluates the script. If the run's settings ask for a movie, the result is one whenever there is something to
     * show.
     */
    @Nullable
    Object run(Run run);

    /**
     * The program for one compiled script or one {@code eval}. A language whose variables outlive a run makes one
     * that holds them. {@code ofEngine} has a value of each class for as long as the engine lasts.
     */
    default Program instantiate(ConcurrentMap<Class<?>, Object> ofEngine) {
        return this;
    }

    /** The names that {@link #invoke} accepts, as {@link Language#functionKey} spells them. */
    default Set<String> functions() {
        return Set.of();
    }

    /**
     * What a call with these arguments binds for its run.
     *
     * @throws ScriptError if the function cannot take them
     */
    default Map<?, ?> bindingsOf(String function, List<@Nullable Object> arguments) {
        return Map.of();
    }

    default @Nullable Object invoke(Run run, String function, List<@Nullable Object> arguments) {
        throw new IllegalArgumentException("there is no function " + function);
    }
}
