package io.swfscript.engine.internal.source;

import io.swfscript.bindings.internal.HostException;
import io.swfscript.engine.Diagnostic;
import io.swfscript.swf.type.SwfException;
import org.jspecify.annotations.Nullable;

/**
 * A fault in a script or its data, on its way out of the evaluator. Code that knows no position throws it without one,
 * and the nearest caller that does adds it through {@link #locate}.
 */
public final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What a caller may want to tell apart. */
    public enum Kind {
        FAULT,
        /** A name or member that neither the script nor the host gives a value. */
        UNKNOWN_NAME,
        TOO_DEEP,
        /** Any other limit. */
        LIMIT
    }

    private final Kind kind;
    private transient @Nullable Span span;
    private @Nullable String hint;

    public ScriptError(String message) {
        this(Kind.FAULT, message, null);
    }

    public ScriptError(Span span, String message) {
        this(message);
        this.span = span;
    }

    public ScriptError(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.kind = kind;
    }

    /**
     * Gives {@code e} a position if it is a script's fault and has none yet. Any other exception is ours, and passes.
     */
    public static RuntimeException locate(RuntimeException e, Span span) {
        if (e instanceof ScriptError error) {
            return error.at(span);
        }
        if (e instanceof HostException failure) {
            return of(failure, span.quote()).at(span);
        }
        return e instanceof SwfException ? new ScriptError(span, String.valueOf(e.getMessage())) : e;
    }

    /** A failure of host access, told of the object that the script reached by {@code path}. */
    public static ScriptError of(HostException failure, String path) {
        return new ScriptError(
                        failure.missingName() == null ? Kind.FAULT : Kind.UNKNOWN_NAME,
                        "'" + path + "' " + failure.getMessage(),
                        failure.getCause())
                .hint(Suggestions.among(failure.missingName(), failure.candidates()));
    }

    public static ScriptError of(Diagnostic fault) {
        return new ScriptError(new Span(fault.source(), fault.start(), fault.end()), fault.message())
                .hint(fault.hint());
    }

    /** Sets the position, unless there is one. */
    public ScriptError at(Span position) {
        if (span == null) {
            span = position;
        }
        return this;
    }

    public ScriptError hint(@Nullable String text) {
        hint = text;
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public Diagnostic toDiagnostic(Diagnostic.Severity severity, Span fallback) {
        return (span == null ? fallback : span).diagnostic(severity, String.valueOf(getMessage()), hint);
    }
}
