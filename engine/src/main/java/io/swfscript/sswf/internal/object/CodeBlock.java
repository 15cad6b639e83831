package io.swfscript.sswf.internal.object;

import io.swfscript.actionscript.internal.BoundScript;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.build.ActionSource;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The actions between the braces of an object. They become bytecode once the frames of their movie are known. */
record CodeBlock(List<Code> steps, long size, @Nullable BoundScript soleScript) implements ActionSource {
    /** A place where every name is the first frame's. */
    private static final Context ANYWHERE = new Context() {
        @Override
        public OptionalInt frameOf(String name) {
            return OptionalInt.of(0);
        }

        @Override
        public int minimumVersion() {
            return 1;
        }

        @Override
        public int maximumVersion() {
            return Integer.MAX_VALUE;
        }

        @Override
        public void requireVersion(int version) {}

        @Override
        public void runOnce(String name, ActionBlock actions) {}
    };

    /** Bytecode that is the same in any movie. */
    private record Assembled(ActionBlock actions) implements ActionSource {
        @Override
        public ActionBlock assemble(Context context) {
            return actions;
        }
    }

    /** Counts the memory of one more copy of {@code actions} in a movie. */
    static void charge(ActionSource actions, Budget budget) {
        budget.retain(
                actions instanceof Assembled done
                        ? 128 + 3L * done.actions().code().size()
                        : actions instanceof BoundScript script
                                ? 128 + 3 * script.size()
                                : ((CodeBlock) actions).size());
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    /** Assembles it on trial, so that its faults show even if no movie uses it. */
    ActionSource checked() {
        if (soleScript != null) {
            return soleScript;
        }
        CodeWriter writer = new CodeWriter(ANYWHERE);
        writer.write(steps);
        ActionBlock actions = writer.finish();
        return writer.usedContext() ? this : new Assembled(actions);
    }

    @Override
    public ActionBlock assemble(Context context) {
        CodeWriter writer = new CodeWriter(context);
        writer.write(steps);
        return writer.finish();
    }
}
