package io.swfscript.asl.internal.check;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.code.Routine;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A script that has passed all checks.
 *
 * @param entries the routines that Java can run: the script itself, then the two for {@link #BEFORE_CALL} and {@link
 *     #AFTER_CALL}, then one for each function
 * @param controlled the variable of a controller's script
 * @param debugs whether it can switch tracing on
 */
public record Checked(
        ScriptInfo info,
        List<Routine> entries,
        Map<String, Callable> functions,
        Checker.@Nullable Controlled controlled,
        boolean debugs) {
    public static final int RUN = 0;

    /** Gives the variables that functions share the values that engine scope has. */
    public static final int BEFORE_CALL = 1;

    /** Leaves those there again. */
    public static final int AFTER_CALL = 2;

    /** A function as a host calls it. {@code wrongCount} makes the error for another number of arguments. */
    public record Callable(int entry, int parameterCount, IntFunction<ScriptError> wrongCount) {}
}
