package io.swfscript.sswf.internal.eval;

import io.swfscript.actionscript.internal.ActionScript;
import io.swfscript.actionscript.internal.classes.ClassLibrary;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.sswf.internal.value.SswfRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The evaluator's state for one run. */
final class Execution {
    private static final Object[] NO_VALUES = {};

    final SswfRun run;

    /** The name of the sequence or sprite that the host invoked; null in a plain evaluation. */
    final @Nullable String invoked;

    /** Each binding that the script names is looked up once. */
    final @Nullable Object[] bindings;

    /** The values that a {@link QuickPlacement} hands to its general statement. */
    Object[] evaluated = NO_VALUES;

    private final StaticObjects allStaticObjects;
    private StaticObjects.@Nullable View staticObjects;
    private @Nullable ClassLibrary classes;

    Execution(Run core, StaticObjects staticObjects, int bindingCount, @Nullable String invoked) {
        this.run = new SswfRun(core);
        this.allStaticObjects = staticObjects;
        this.bindings = new Object[bindingCount];
        this.invoked = invoked;
    }

    StaticObjects.View staticObjects() {
        if (staticObjects == null) {
            staticObjects = allStaticObjects.open(run.core());
        }
        return staticObjects;
    }

    void publishStaticObjects() {
        if (staticObjects != null) {
            staticObjects.publish();
        }
    }

    ClassLibrary classes(List<ActionScript> scripts) {
        if (classes == null) {
            classes = ActionScript.libraryOf(run.core(), scripts);
        }
        return classes;
    }
}
