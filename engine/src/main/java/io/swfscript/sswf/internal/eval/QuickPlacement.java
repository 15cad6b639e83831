package io.swfscript.sswf.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.object.PlainPlacement;
import io.swfscript.sswf.internal.syntax.Entry;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.DefaultUnits;
import io.swfscript.sswf.internal.value.Sink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates all values of a {@link PlainPlacement} and offers them to it. If it declines, the same values go through
 * {@code general}, the statement that the object would otherwise be.
 */
final class QuickPlacement implements Statement {
    private final PlainPlacement placement;
    private final Node[] nodes;
    private final int steps;
    private final Statement general;
    private final Span span;

    /** Stands in the general statement for a value that is evaluated already. */
    private record Evaluated(int index) implements Node {
        @Override
        public Object eval(Frame frame) {
            return frame.execution.evaluated[index];
        }
    }

    private QuickPlacement(PlainPlacement placement, Parts parts, Statement general, Span span) {
        this.placement = placement;
        this.nodes = parts.nodes.toArray(new Node[0]);
        this.steps = Statement.stepsFor(span) + parts.fields.size();
        this.general = general;
        this.span = span;
    }

    /** The quick form of {@code entry}; or if it has none, itself. */
    static Statement orGeneral(Statement.Yield entry) {
        Parts parts = new Parts(entry.site().units());
        ObjectNodes.Build place = entry.site().label() == null ? soleObject(entry, Keyword.PLACE_OBJECT) : null;
        Node general = place == null ? null : parts.take(place);
        PlainPlacement placement = place == null || general == null
                ? null
                : PlainPlacement.of(parts.fields, place.head(), entry.site().units());
        return placement == null
                ? entry
                : new QuickPlacement(
                        placement,
                        parts,
                        new Statement.Yield(entry.site(), List.of(requireNonNull(general))),
                        entry.site().span());
    }

    /** The entry's one value, if that is an object of this kind that has and defines no name. */
    private static ObjectNodes.@Nullable Build soleObject(Statement.Yield entry, Keyword kind) {
        return entry.values().size() == 1
                        && entry.values().get(0) instanceof ObjectNodes.Build object
                        && object.type() != null
                        && object.type().keyword() == kind
                        && object.name() == null
                        && object.scope() == null
                ? object
                : null;
    }

    @Override
    public void run(Frame frame, Sink sink) {
        try {
            frame.budget().step(steps);
            Object[] values = new Object[nodes.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = Node.valueOf(nodes[i], frame);
            }
            if (!placement.tryOn(sink, values)) {
                frame.execution.evaluated = values;
                general.run(frame, sink);
            }
        } catch (RuntimeException e) {
            throw ScriptError.locate(e, span);
        }
    }

    /** Takes the values out of a compiled placement and its matrix. */
    private static final class Parts {
        final List<Node> nodes = new ArrayList<>();
        final List<PlainPlacement.Part> fields = new ArrayList<>();
        private final DefaultUnits units;
        private int matrices;

        Parts(DefaultUnits units) {
            this.units = units;
        }

        /** The object with {@link Evaluated} for its values. Null if it has anything but plain entries. */
        @Nullable
        Node take(ObjectNodes.Build object) {
            List<Statement> entries = new ArrayList<>();
            for (Statement statement :
                    object.body() instanceof Block block ? block.statements() : List.of(object.body())) {
                Statement taken = statement instanceof Statement.Yield entry
                                && entry.site().units() == units
                        ? take(entry, requireNonNull(object.type()))
                        : null;
                if (taken == null || matrices > 1) {
                    return null;
                }
                entries.add(taken);
            }
            return new ObjectNodes.Build(
                    object.type(), null, object.head(), null, new Block(entries, List.of(), List.of()));
        }

        private @Nullable Statement take(Statement.Yield entry, ObjectType<?> type) {
            Entry.Label label = entry.site().label();
            // A value without a label is offered as the matrix, which is declined if it is none.
            String field = label == null
                    ? "matrix"
                    : type.labelled(label).field().labels().get(0);
            boolean isMatrix = field.equals("matrix");
            matrices += isMatrix ? 1 : 0;
            ObjectNodes.Build matrix = isMatrix ? soleObject(entry, Keyword.MATRIX) : null;
            if (matrix != null) {
                Node taken = take(matrix);
                return taken == null ? null : new Statement.Yield(entry.site(), List.of(taken));
            }
            fields.add(new PlainPlacement.Part(field, entry.values().size()));
            List<Node> values = new ArrayList<>();
            for (Node node : entry.values()) {
                values.add(new Evaluated(nodes.size()));
                nodes.add(node);
            }
            return new Statement.Yield(entry.site(), values);
        }
    }
}
