package io.swfscript.engine;

import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * A fault in a script or its data. The message has the position, the source line, a caret and, where one helps, a hint.
 * If host code failed, its exception is the cause.
 */
public final class SwfScriptException extends ScriptException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic diagnostic;

    public SwfScriptException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.message(), diagnostic.source().name(), diagnostic.line(), diagnostic.column());
        this.diagnostic = diagnostic;
        if (cause != null) {
            initCause(cause);
        }
    }

    /** The parts of the message, for a host that shows them in its own way or keeps the source to itself. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public String getMessage() {
        return diagnostic.toString();
    }
}
