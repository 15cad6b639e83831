package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptException;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.function.Supplier;
import javax.script.ScriptException;

/** The border at which whatever went wrong becomes a {@link ScriptException}. */
public final class Faults {
    private Faults() {}

    public static <T> T report(ScriptSource script, Supplier<T> work) throws ScriptException {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw of(e, script);
        }
    }

    static ScriptException of(Throwable thrown, ScriptSource script) {
        ScriptError error;
        if (thrown instanceof RuntimeException e) {
            error = ScriptError.locate(e, Span.startOf(script)) instanceof ScriptError known
                    ? known
                    : new ScriptError(ScriptError.Kind.FAULT, "internal error in swfscript: " + e, e);
        } else if (thrown instanceof StackOverflowError) {
            // The limits come first, unless a host raised them or runs on a small stack or heap.
            error = new ScriptError(ScriptError.Kind.LIMIT, "the nesting is too deep for this thread's stack", null)
                    .hint("give the thread a larger stack (-Xss), or lower the attribute " + Attributes.MAX_DEPTH);
        } else {
            error = new ScriptError(ScriptError.Kind.LIMIT, "the script needs more memory than the Java heap has", null)
                    .hint("enlarge the heap (-Xmx), or lower the attribute " + Attributes.MAX_BYTES);
        }
        SwfScriptException.Kind kind = switch (error.kind()) {
            case UNKNOWN_NAME -> SwfScriptException.Kind.MISSING_DATA;
            case LIMIT, TOO_DEEP -> SwfScriptException.Kind.LIMIT;
            case FAULT -> SwfScriptException.Kind.OTHER;
        };
        return new SwfScriptException(
                error.toDiagnostic(Diagnostic.Severity.ERROR, Span.startOf(script)), kind, error.getCause());
    }
}
