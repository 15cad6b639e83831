package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;

/** What a slot holds in place of a value that is not worked out yet, or could not be. */
abstract class Deferred {
    /** The value, for a reference at {@code use}. */
    abstract Object force(Span use);

    static Object resolve(Object held, Span use) {
        return held instanceof Deferred deferred ? deferred.force(use) : held;
    }

    /** A definition that failed for want of data. That is an error only if something uses it. */
    static final class Failed extends Deferred {
        private final ScriptError error;

        Failed(ScriptError error) {
            this.error = error;
        }

        @Override
        Object force(Span use) {
            throw error;
        }
    }
}
