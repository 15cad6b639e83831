package io.swfscript.sswf.internal.eval;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.value.Sink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The statements between two braces. Its named objects can be used before their turn. Such an object is then built at
 * once, in a fork of the frame where the assignments that lie between have run, so it comes out as it would in its
 * turn.
 */
final class Block implements Statement {
    /** A named object, and the statement that it stands in. */
    record Hoisted(Slot slot, int statement, Node object) {}

    /** The slots that a statement reads, and those that it assigns. */
    record Effects(Set<Integer> reads, Set<Integer> writes) {}

    private static final Sink DISCARD = (site, values) -> {};

    private final Statement[] statements;
    private final List<Hoisted> hoisted;
    private final List<Effects> effects;
    private final Map<Integer, List<Integer>> writersBySlot = new HashMap<>();

    /** {@code effects} has one element for each statement if anything is hoisted. */
    Block(List<Statement> statements, List<Hoisted> hoisted, List<Effects> effects) {
        this.statements = statements.toArray(Statement[]::new);
        this.hoisted = List.copyOf(hoisted);
        this.effects = List.copyOf(effects);
        for (int i = 0; i < effects.size(); i++) {
            for (int slot : effects.get(i).writes()) {
                writersBySlot.computeIfAbsent(slot, unused -> new ArrayList<>()).add(i);
                writersBySlot
                        .computeIfAbsent(Layout.ANY_SLOT, unused -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    List<Statement> statements() {
        return List.of(statements);
    }

    @Override
    public void run(Frame frame, Sink sink) {
        if (hoisted.isEmpty()) {
            for (Statement statement : statements) {
                statement.run(frame, sink);
            }
            return;
        }
        Pass pass = new Pass(frame);
        for (Hoisted definition : hoisted) {
            frame.store(definition.slot().index, new Pending(definition, pass));
        }
        for (; pass.position < statements.length; pass.position++) {
            statements[pass.position].run(frame, sink);
        }
    }

    /** The statements after {@code position} whose assignments {@code target} needs, in order. */
    private Set<Integer> prerequisites(int position, int target, Budget budget) {
        Set<Integer> needed = new TreeSet<>();
        Deque<Integer> unexplored = new ArrayDeque<>(List.of(target));
        while (!unexplored.isEmpty()) {
            int reader = unexplored.pop();
            for (int slot : effects.get(reader).reads()) {
                List<Integer> writers = writersBySlot.getOrDefault(slot, List.of());
                budget.scan(writers.size());
                for (int writer : writers) {
                    if (writer > position && writer < reader && needed.add(writer)) {
                        unexplored.push(writer);
                    }
                }
            }
        }
        return needed;
    }

    /** One run through the block. */
    private static final class Pass {
        final Frame frame;
        int position;

        Pass(Frame frame) {
            this.frame = frame;
        }
    }

    /** A named object whose turn has not come. */
    private final class Pending extends Deferred {
        private final Hoisted definition;
        private final Pass pass;
        private @Nullable Object value;
        private boolean building;

        Pending(Hoisted definition, Pass pass) {
            this.definition = definition;
            this.pass = pass;
        }

        @Override
        Object force(Span use) {
            if (value == null) {
                if (building) {
                    throw new ScriptError(
                                    use,
                                    "circular reference: '"
                                            + definition.slot().name.text() + "' is needed to build itself")
                            .hint("it is defined on "
                                    + definition.slot().name.span().describeFrom(use));
                }
                building = true;
                try {
                    value = definition.object().eval(frameInTurn());
                } finally {
                    building = false;
                }
            }
            return value;
        }

        private Frame frameInTurn() {
            Set<Integer> needed = definition.statement() > pass.position
                    ? prerequisites(pass.position, definition.statement(), pass.frame.budget())
                    : Set.of();
            if (needed.isEmpty()) {
                return pass.frame;
            }
            Frame ahead = pass.frame.fork();
            ahead.budget().enter();
            try {
                needed.forEach(index -> statements[index].run(ahead, DISCARD));
            } finally {
                ahead.budget().leave();
            }
            return ahead;
        }
    }
}
