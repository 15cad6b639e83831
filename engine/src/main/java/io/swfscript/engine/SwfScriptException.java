package io.swfscript.engine;

import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * A fault in a script or its data. The message has the position, the source line, a caret and, where one helps, a hint.
 * If host code failed, its exception is the cause.
 */
public final class SwfScriptException extends ScriptException {
    private static final long serialVersionUID = 1L;

    /** What a host may answer differently. */
    public enum Kind {
        /** The script needs a binding, a member or an entry that the host did not give. */
        MISSING_DATA,
        /** The run passed a limit, or was interrupted. */
        LIMIT,
        OTHER
    }

    private final Diagnostic diagnostic;
    private final Kind kind;

    public SwfScriptException(Diagnostic diagnostic, @Nullable Throwable cause) {
        this(diagnostic, Kind.OTHER, cause);
    }

    public SwfScriptException(Diagnostic diagnostic, Kind kind, @Nullable Throwable cause) {
        super(diagnostic.message(), diagnostic.source().name(), diagnostic.line(), diagnostic.column());
        this.diagnostic = diagnostic;
        this.kind = kind;
        if (cause != null) {
            initCause(cause);
        }
    }

    /** The parts of the message, for a host that shows them in its own way or keeps the source to itself. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String getMessage() {
        return diagnostic.toString();
    }
}
