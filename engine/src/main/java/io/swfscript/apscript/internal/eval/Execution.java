package io.swfscript.apscript.internal.eval;

import io.swfscript.apscript.internal.analysis.Variable;
import io.swfscript.apscript.internal.library.World;
import io.swfscript.apscript.internal.value.Heap;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of one run. */
final class Execution {
    private static final Object[] NO_LOCALS = {};

    final Run run;
    final Budget budget;

    final @Nullable Object[] shared;

    /** Those of the function that is running. */
    @Nullable
    Object[] locals = NO_LOCALS;

    @Nullable
    Object returned;

    private final boolean inPage;

    private final List<@Nullable Object[]> frames = new ArrayList<>();
    private @Nullable World world;

    Execution(Run run, int sharedSlots, boolean inPage) {
        this.run = run;
        budget = run.budget();
        shared = new Object[sharedSlots];
        this.inPage = inPage;
    }

    World world() {
        if (world == null) {
            world = new World(
                    run,
                    () -> Stream.concat(Arrays.stream(shared), frames.stream().flatMap(Arrays::stream)),
                    inPage);
        }
        return world;
    }

    Heap heap() {
        return world().heap();
    }

    @Nullable
    Object[] home(Variable variable) {
        return variable.local ? locals : shared;
    }

    /** Runs a function's body with these locals, and returns what it returned. */
    @Nullable
    Object call(Statements.Step body, @Nullable Object[] frame) {
        Object[] outer = locals;
        budget.enter();
        budget.step(1 + frame.length / 16);
        frames.add(frame);
        locals = frame;
        Object result = body.run(this) == Flow.RETURN ? returned : null;
        locals = outer;
        frames.remove(frames.size() - 1);
        budget.leave();
        return result;
    }
}
