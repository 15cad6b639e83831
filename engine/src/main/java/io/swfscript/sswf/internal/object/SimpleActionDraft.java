package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The actions that have one field. */
final class SimpleActionDraft implements Draft {
    static final ObjectType<SimpleActionDraft> SET_TARGET = new ObjectType<>(
                    Keyword.ACTION,
                    () -> new SimpleActionDraft(draft -> draft.strings.isEmpty()
                            ? new Action.Plain(Opcode.SET_TARGET_2)
                            : new Action.WithStrings(Opcode.SET_TARGET, draft.strings)),
                    "Directs the actions that follow at a sprite.")
            .field(
                    Field.labelled("target", "path").orText(),
                    SimpleActionDraft::addStrings,
                    "An empty one is the own timeline again. Without the field, it is on the stack.");

    static final ObjectType<SimpleActionDraft> STORE_REGISTER = new ObjectType<>(
                    Keyword.ACTION,
                    () -> new SimpleActionDraft(draft -> new Action.WithNumber(Opcode.STORE_REGISTER, draft.number)),
                    "Copies the top of the stack to a register.")
            .needs(Feature.ACTIONS_5)
            .field(
                    Field.labelled("register", "number").orNumbers().required(),
                    (draft, values) -> draft.number = values.integer(0, Limit.REGISTER),
                    "0 to 3, or as many as the function has.");

    static final ObjectType<SimpleActionDraft> DICTIONARY = new ObjectType<>(
                    Keyword.ACTION,
                    () -> new SimpleActionDraft(draft -> new Action.WithStrings(Opcode.CONSTANT_POOL, draft.strings)),
                    "Sets the strings that `lookup` pushes.")
            .needs(Feature.ACTIONS_5)
            .field(
                    Field.labelled("string", "string ...").orText().repeatable(),
                    SimpleActionDraft::addStrings,
                    "They count from 0, and take at most 64 KB.");

    private final BiFunction<SimpleActionDraft, Completion, Code> code;
    private final List<String> strings = new ArrayList<>();
    private int number;

    private SimpleActionDraft(Function<SimpleActionDraft, Action> action) {
        this.code = (draft, object) -> Code.of(object, List.of(action.apply(draft)));
    }

    private SimpleActionDraft(Opcode branch) {
        this.code = (draft, object) -> Code.small(object.head(), writer -> writer.branch(branch, draft.strings.get(0)));
    }

    static ObjectType<SimpleActionDraft> branch(Opcode opcode, String help) {
        return new ObjectType<>(Keyword.ACTION, () -> new SimpleActionDraft(opcode), help)
                .needs(Feature.ACTIONS_4)
                .field(
                        Field.labelled("label/goto", "name").orText().required(),
                        SimpleActionDraft::addStrings,
                        "The label's name.");
    }

    private void addStrings(Arguments values) {
        IntStream.range(0, values.count()).forEach(i -> strings.add(values.text(i)));
    }

    @Override
    public Object finish(Completion object) {
        return code.apply(this, object);
    }
}
