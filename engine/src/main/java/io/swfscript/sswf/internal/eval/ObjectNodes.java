package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.table.Assembly;
import io.swfscript.sswf.internal.table.ListAssembly;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.SswfObject;
import org.jspecify.annotations.Nullable;

/** The nodes that make objects and give values their names. */
final class ObjectNodes {
    private ObjectNodes() {}

    /**
     * Evaluates an object's entries into the object.
     *
     * @param type null for a list
     * @param scope null if the object defines no names
     */
    record Build(
            @Nullable ObjectType<?> type,
            @Nullable String name,
            Span head,
            @Nullable Scope scope,
            Statement body) implements Node {
        private static final int BYTES_PER_OBJECT = 192;

        @Override
        public Object eval(Frame frame) {
            Budget budget = frame.budget();
            try {
                budget.allocate(BYTES_PER_OBJECT);
                budget.enter();
                try {
                    return build(frame);
                } finally {
                    budget.leave();
                }
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, head);
            }
        }

        private SswfObject build(Frame outer) {
            Assembly assembly =
                    type == null ? new ListAssembly(name, head, outer.budget()) : type.start(name, head, outer.run());
            if (scope == null) {
                body.run(outer, assembly);
                return assembly.finish(Members.NONE);
            }
            outer.budget().retain(8L * scope.layout.size());
            Frame frame = new Frame(outer.execution, outer, scope.layout.size());
            body.run(frame, assembly);
            return assembly.finish(scope.membersOf(frame));
        }
    }

    /** An {@code if}, a {@code for} or braces where a value is expected. A loop always comes to a list. */
    record Collect(Statement statement, boolean alwaysList, Span span) implements Node {
        @Override
        public Object eval(Frame frame) {
            ListAssembly list = new ListAssembly(null, span, frame.budget());
            statement.run(frame, list);
            return alwaysList ? list.finish(Members.NONE) : list.soleValueOrList();
        }
    }

    /** An assignment, or a named object within an expression. */
    record Store(int slot, Node value) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object result = value.eval(frame);
            frame.store(slot, result);
            return result;
        }
    }

    /** A named object's own turn in its {@link Block}. It may have been built already. */
    record Turn(int slot, Span head) implements Node {
        @Override
        public Object eval(Frame frame) {
            Object result = Deferred.resolve(requireNonNull(frame.slots[slot]), head);
            frame.store(slot, result);
            return result;
        }
    }
}
