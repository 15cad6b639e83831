package io.swfscript.sswf.internal.builtin;

import io.swfscript.engine.internal.source.Signature;
import java.util.function.Function;

/**
 * A built-in function.
 *
 * @param reads what its result depends on, beyond its arguments
 */
public record Builtin(String name, Signature parameters, Reads reads, String help, Function<Invocation, Object> body) {
    /** What a function may look at. */
    public enum Reads {
        ARGUMENTS_ONLY,
        /** The script's names and the host's bindings. */
        NAMES
    }
}
