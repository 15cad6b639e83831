package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.Sink;
import io.swfscript.sswf.internal.value.Site;
import java.util.List;

/** A compiled entry, which gives what it yields to the enclosing object. */
interface Statement {
    void run(Frame frame, Sink sink);

    /** A long expression counts as many steps, so that the clock is read often enough. */
    static int stepsFor(Span span) {
        return 1 + Math.min(span.length() / 512, 4096);
    }

    /** Values, with or without a label. */
    record Yield(Site site, List<Node> values) implements Statement {
        @Override
        public void run(Frame frame, Sink sink) {
            try {
                frame.budget().step(stepsFor(site.span()));
                sink.accept(site, Node.evalAll(values, frame));
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, site.span());
            }
        }
    }

    /** An assignment that stands alone, and so yields nothing. */
    record Assign(Node assignment, Span span) implements Statement {
        @Override
        public void run(Frame frame, Sink sink) {
            try {
                frame.budget().step(stepsFor(span));
                sink.assigned(assignment.eval(frame));
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        }
    }

    /** A host call that stands alone. It may return nothing. */
    record Invoke(Site site, Calls.HostCall call) implements Statement {
        @Override
        public void run(Frame frame, Sink sink) {
            try {
                frame.budget().step(stepsFor(site.span()));
                Object result = call.evalOrNull(frame);
                if (result != null) {
                    sink.accept(site, new Object[] {result});
                }
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, site.span());
            }
        }
    }

    /** There is one body more than there are conditions if the {@code if} has a last {@code else}. */
    record If(List<Node.Condition> conditions, List<Statement> bodies) implements Statement {
        @Override
        public void run(Frame frame, Sink sink) {
            for (int i = 0; i < bodies.size(); i++) {
                if (i == conditions.size() || conditions.get(i).holds(frame)) {
                    bodies.get(i).run(frame, sink);
                    return;
                }
            }
        }
    }

    record For(int slot, Node first, Node.Condition condition, Node next, Statement body, Span nextSpan)
            implements Statement {
        @Override
        public void run(Frame frame, Sink sink) {
            Budget budget = frame.budget();
            long scratch = budget.mark();
            try {
                for (frame.store(slot, first.eval(frame));
                        condition.holds(frame);
                        frame.store(slot, Node.valueOf(next, frame))) {
                    body.run(frame, sink);
                    budget.step(stepsFor(nextSpan) - 1L);
                    budget.release(scratch);
                }
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, nextSpan);
            }
        }
    }
}
