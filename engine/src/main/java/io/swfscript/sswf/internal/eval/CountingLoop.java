package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Operator;
import io.swfscript.sswf.internal.value.Sink;
import org.jspecify.annotations.Nullable;

/**
 * The usual loop, {@code for (i = a; i < b; i + 1)}, which tests and counts integers itself. With other values it
 * asks the nodes of the loop that it stands for.
 */
record CountingLoop(Statement.For loop, Node bound, boolean inclusive, int stride) implements Statement {
    /** The quick form of {@code loop}; or if it has none, itself. */
    static Statement orGeneral(Statement.For loop) {
        Operations.Binary test = onCounter(loop.condition().node(), loop);
        Operations.Binary next = onCounter(loop.next(), loop);
        if (test == null
                || next == null
                || Statement.stepsFor(loop.condition().span()) + Statement.stepsFor(loop.nextSpan()) > 2) {
            return loop;
        }
        Operator comparison = test.infix().operator();
        return (comparison == Operator.LESS || comparison == Operator.LESS_OR_EQUAL)
                        && Formula.isOperand(test.right())
                        && next.infix().operator() == Operator.ADD
                        && next.right() instanceof Node.Constant constant
                        && constant.value() instanceof Integer stride
                ? new CountingLoop(loop, test.right(), comparison == Operator.LESS_OR_EQUAL, stride)
                : loop;
    }

    /** The operation that {@code node} is, if its left operand is the loop's variable. */
    private static Operations.@Nullable Binary onCounter(Node node, Statement.For loop) {
        return Formula.nodesOf(node) instanceof Operations.Binary binary
                        && binary.left() instanceof Names.Local local
                        && local.hops() == 0
                        && local.slot() == loop.slot()
                ? binary
                : null;
    }

    @Override
    public void run(Frame frame, Sink sink) {
        Budget budget = frame.budget();
        long scratch = budget.mark();
        try {
            for (frame.store(loop.slot(), loop.first().eval(frame)); goesOn(frame); count(frame)) {
                loop.body().run(frame, sink);
                budget.release(scratch);
            }
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, loop.nextSpan());
        }
    }

    private boolean goesOn(Frame frame) {
        if (!(frame.slots[loop.slot()] instanceof Integer counter
                && Node.valueOf(bound, frame) instanceof Integer end)) {
            return loop.condition().holds(frame);
        }
        try {
            frame.budget().step(1);
        } catch (ScriptError e) {
            throw e.at(loop.condition().span());
        }
        return inclusive ? counter <= end : counter < end;
    }

    private void count(Frame frame) {
        if (frame.slots[loop.slot()] instanceof Integer counter) {
            frame.slots[loop.slot()] = counter + stride;
        } else {
            frame.store(loop.slot(), loop.next().eval(frame));
        }
    }
}
