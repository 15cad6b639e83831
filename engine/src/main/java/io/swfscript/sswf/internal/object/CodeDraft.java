package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.actionscript.internal.BoundScript;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.SswfObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What all objects that hold actions share. It joins each {@code try} with the {@code catch} and {@code finally} after
 * it.
 */
abstract class CodeDraft implements Draft {
    private final List<Code> steps = new ArrayList<>();
    private final List<BoundScript> scripts = new ArrayList<>(0);
    private boolean hasActions;
    private long size;
    private @Nullable TryStatement open;

    static <D extends CodeDraft> void declareFields(ObjectType<D> type) {
        type.field(
                Field.object(
                                Keyword.ACTION,
                                Keyword.ACTION_SCRIPT,
                                Keyword.LABEL,
                                Keyword.FUNCTION,
                                Keyword.WITH,
                                Keyword.TRY,
                                Keyword.CATCH,
                                Keyword.FINALLY)
                        .repeatable(),
                CodeDraft::add,
                "The actions, in order.");
    }

    final void add(Arguments values) {
        SswfObject object = values.object();
        Span head = requireNonNull(object.head());
        if (object.keyword() == Keyword.ACTION_SCRIPT ? hasActions : !scripts.isEmpty()) {
            throw new ScriptError(values.span(), "actions and an action script cannot stand in the same object")
                    .hint("give each a 'do action' of its own");
        }
        if (object.keyword() == Keyword.ACTION_SCRIPT) {
            scripts.add(object.content(BoundScript.class));
            addStep(Code.of(object.content(BoundScript.class), head), values);
            return;
        }
        hasActions = true;
        if (object.keyword() == Keyword.CATCH || object.keyword() == Keyword.FINALLY) {
            if (open == null || !open.accepts(object)) {
                throw new ScriptError(
                        head,
                        "this " + object.keyword() + " does not follow a try"
                                + (object.keyword() == Keyword.CATCH ? "" : " or its catch"));
            }
            count(open.add(object), values);
            return;
        }
        closeTry();
        if (object.keyword() == Keyword.TRY) {
            open = new TryStatement(head);
            count(open.add(object), values);
            return;
        }
        addStep(
                object.keyword() == Keyword.LABEL
                        ? Code.small(head, writer -> writer.placeLabel(object.content(String.class)))
                        : object.content(Code.class),
                values);
    }

    private void addStep(Code step, Arguments values) {
        count(step.size(), values);
        steps.add(step);
    }

    private void count(long bytes, Arguments values) {
        values.run().budget().retain(bytes);
        size += bytes;
    }

    private void closeTry() {
        if (open != null) {
            steps.add(open.toCode());
            open = null;
        }
    }

    final CodeBlock block() {
        closeTry();
        return new CodeBlock(List.copyOf(steps), size, scripts.size() == 1 ? scripts.get(0) : null);
    }
}
