package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.Warnings;
import java.lang.ref.SoftReference;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a program that depend on no binding, kept between runs together with their cost and warnings, so that a
 * run cannot tell whether it built them. Objects refer to each other by identity, so the table is only ever replaced whole.
 */
final class StaticObjects {
    private record Built(Object value, long steps, long bytes, List<Diagnostic> warnings) {}

    private final int count;
    private final AtomicReference<SoftReference<@Nullable Built[]>> shared =
            new AtomicReference<>(new SoftReference<>(null));

    StaticObjects(int count) {
        this.count = count;
    }

    View open() {
        return new View();
    }

    /** Wraps an object that is the same in every run. */
    record Reuse(int id, Node object) implements Node {
        @Override
        public Object eval(Frame frame) {
            return frame.execution.staticObjects.get(this, frame);
        }
    }

    /** One run's use of the table. */
    final class View {
        private final SoftReference<@Nullable Built[]> origin = requireNonNull(shared.get());
        private final BitSet paidFor = new BitSet();
        private @Nullable Built[] table;
        private boolean extended;

        private View() {
            @Nullable Built[] known = origin.get();
            table = known != null ? known : new Built[count];
        }

        private Object get(Reuse node, Frame frame) {
            Built built = table[node.id()];
            if (built == null) {
                return build(node, frame);
            }
            if (!paidFor.get(node.id())) {
                paidFor.set(node.id());
                frame.budget().step(built.steps());
                frame.budget().retain(built.bytes());
                built.warnings().forEach(frame.run().core().warnings()::add);
            }
            return built.value();
        }

        private Object build(Reuse node, Frame frame) {
            Budget budget = frame.budget();
            Warnings warnings = frame.run().core().warnings();
            long steps = budget.steps();
            long bytes = budget.retained();
            int warningCount = warnings.count();
            Object value = node.object().eval(frame);
            if (!extended) {
                table = table.clone();
                extended = true;
            }
            table[node.id()] =
                    new Built(value, budget.steps() - steps, budget.retained() - bytes, warnings.since(warningCount));
            paidFor.set(node.id());
            return value;
        }

        /** Offers what this run built to later runs, unless another run has been quicker. */
        void publish() {
            if (extended) {
                shared.compareAndSet(origin, new SoftReference<>(table));
            }
        }
    }
}
