package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.Warnings;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a program that depend on no binding, kept between runs together with their cost and warnings, so that
 * a run cannot tell whether it built them. Objects refer to each other by identity, so the table is only ever replaced
 * whole, as it is when a file that it was made from changes.
 */
final class StaticObjects {
    private record Built(Object value, long steps, long bytes, List<Diagnostic> warnings) {}

    /** It serves a run for which all {@code premises} hold. */
    private static final class Table {
        final @Nullable Built[] objects;
        final List<Predicate<Run>> premises;

        Table(@Nullable Built[] objects, List<Predicate<Run>> premises) {
            this.objects = objects;
            this.premises = premises;
        }

        boolean serves(Run run) {
            for (int i = 0; i < premises.size(); i++) {
                if (!premises.get(i).test(run)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final Table empty;
    private final AtomicReference<SoftReference<Table>> shared = new AtomicReference<>(new SoftReference<>(null));

    StaticObjects(int count) {
        empty = new Table(new Built[count], List.of());
    }

    View open(Run run) {
        return new View(run);
    }

    /** Wraps an object that is the same in every run. */
    record Reuse(int id, Node object) implements Node {
        @Override
        public Object eval(Frame frame) {
            return frame.execution.staticObjects().get(this, frame);
        }
    }

    /** One run's use of the table. */
    final class View {
        private final SoftReference<Table> origin = requireNonNull(shared.get());
        private final BitSet paidFor = new BitSet();
        private Table table;
        private boolean extended;

        private View(Run run) {
            Table known = origin.get();
            table = known != null && known.serves(run) ? known : empty;
        }

        private Object get(Reuse node, Frame frame) {
            Built built = table.objects[node.id()];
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
            if (!extended) {
                table = new Table(table.objects.clone(), new ArrayList<>(table.premises));
                extended = true;
            }
            Budget budget = frame.budget();
            Warnings warnings = frame.run().core().warnings();
            long steps = budget.steps();
            long bytes = budget.retained();
            int warningCount = warnings.count();
            Object value = frame.run()
                    .notingPremises(table.premises, () -> node.object().eval(frame));
            table.objects[node.id()] =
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
