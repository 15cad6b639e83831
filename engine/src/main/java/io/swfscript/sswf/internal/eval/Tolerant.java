package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.Sink;

/**
 * A top-level definition in a script of several movies. Each movie may need data that the others do not, so a name that
 * is missing is an error only once the definition is used.
 *
 * @param sequence whether it defines a sequence, which an invocation of another one skips
 */
record Tolerant(Statement statement, Slot slot, boolean sequence, boolean severalMovies) implements Statement {
    @Override
    public void run(Frame frame, Sink sink) {
        String invoked = frame.execution.invoked;
        if (invoked != null && sequence && !invoked.equals(slot.name.key())) {
            return;
        }
        try {
            statement.run(frame, sink);
        } catch (ScriptError e) {
            if (e.kind() != ScriptError.Kind.UNKNOWN_NAME || (invoked == null && !severalMovies)) {
                throw e;
            }
            frame.slots[slot.index] = new Deferred.Failed(e);
            if (invoked == null && !slot.name.key().equals(SswfProgram.MAIN)) {
                Diagnostic cause = e.toDiagnostic(Diagnostic.Severity.WARNING, slot.name.span());
                frame.run()
                        .warn(
                                new Span(cause.source(), cause.start(), cause.end()),
                                cause.message() + ", so '" + slot.name.text() + "' is not built",
                                cause.hint());
            }
        }
    }
}
