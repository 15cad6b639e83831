package io.swfscript.engine.internal.run;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/**
 * Parsing takes several kilobytes of stack for each level of nesting, and the host's thread may have little to spare.
 * So a script that nests unusually deep is compiled again on a thread with a stack to match the limit.
 */
public final class DeepStack {
    private static final int LEVELS_ON_ANY_THREAD = 40;
    private static final long BYTES_PER_LEVEL = 32 << 10;

    private DeepStack() {}

    public static <T> T run(Limits limits, Function<Limits, T> work) {
        try {
            return work.apply(limits.withDepth(Math.min(limits.depth(), LEVELS_ON_ANY_THREAD)));
        } catch (ScriptError e) {
            if (e.kind() != ScriptError.Kind.TOO_DEEP || limits.depth() <= LEVELS_ON_ANY_THREAD) {
                throw e;
            }
        }
        FutureTask<T> task = new FutureTask<>(() -> work.apply(limits));
        Thread thread = new Thread(null, task, "swfscript-compiler", BYTES_PER_LEVEL * limits.depth());
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Budget.interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        }
    }
}
