package io.swfscript.engine.internal.run;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.Locale;

/** How a statement ended. */
public enum Flow {
    ONWARDS,
    BREAK,
    CONTINUE,
    RETURN;

    /** Refuses a break or a continue that no loop is around. */
    public void checkInLoop(boolean inLoop, Span statement) {
        if (!inLoop) {
            throw new ScriptError(statement, "'" + name().toLowerCase(Locale.ROOT) + "' is outside any loop");
        }
    }
}
