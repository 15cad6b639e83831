package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Choices;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import io.swfscript.sswf.internal.value.Values;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** {@code action "push data"}. */
final class PushDataDraft implements Draft {
    private static final int WTHIT = 16_384;
    private static final Choices<Integer> PROPERTIES = new Choices<>("property");

    static {
        String[] names = StringUtils.split(
                "x,y,x scale,y scale,current frame,number of frames,alpha,visibility,width,height,rotation,target,frames loaded,name,drop target,url,high quality,show focus rectangle,sound buffer time,quality,x mouse,y mouse",
                ',');
        IntStream.range(0, names.length).forEach(number -> PROPERTIES.add(names[number], number, number));
        PROPERTIES.add("wthit", WTHIT, WTHIT);
    }

    private interface Reading {
        Operand read(Arguments values, int index);
    }

    static final ObjectType<PushDataDraft> TYPE = new ObjectType<>(
                    Keyword.ACTION,
                    PushDataDraft::new,
                    "Puts values on the stack, in order. Only strings, floats and properties work in SWF 4.")
            .needs(Feature.ACTIONS_4)
            .fields(kind("string", "string", (values, i) -> new Operand.Text(values.text(i)), "Text."))
            .fields(kind("integer", "number", PushDataDraft::integer, "A float is rounded."))
            .fields(kind("float", "number", (values, i) -> new Operand.Single(values.single(i)), "32 bits."))
            .fields(kind(
                    "double",
                    "number",
                    (values, i) ->
                            new Operand.Real(values.get(i, Values::number).doubleValue()),
                    "64 bits."))
            .fields(kind(
                    "boolean",
                    "flag",
                    (values, i) -> values.flag(i) ? Operand.Special.TRUE : Operand.Special.FALSE,
                    "True or false."))
            .fields(kind("null", "anything", (values, i) -> Operand.Special.NULL, "The value does not count."))
            .fields(kind("undefined", "anything", (values, i) -> Operand.Special.UNDEFINED, "Likewise."))
            .fields(kind(
                    "register",
                    "number",
                    (values, i) -> new Operand.Register(values.integer(i, Limit.REGISTER)),
                    "What that register holds."))
            .fields(kind(
                    "lookup",
                    "index",
                    (values, i) -> new Operand.Constant(values.integer(i, Limit.CONSTANT_INDEX)),
                    "A string of the dictionary."))
            .fields(kind(
                    "property",
                    "name",
                    (values, i) -> new Operand.Single(values.choice(i, PROPERTIES)),
                    "The number of " + PROPERTIES + "."))
            .field(
                    Field.numbers("value ...").orText().repeatable(),
                    (draft, values) -> draft.add(values, PushDataDraft::asItIs),
                    "*Ours:* each as the type that it has.");

    private final List<Operand> operands = new ArrayList<>();

    private static Consumer<ObjectType<PushDataDraft>> kind(String label, String value, Reading reading, String help) {
        return type -> type.field(
                Field.labelled(label, value + " ...").repeatable(),
                (draft, values) -> draft.add(values, reading),
                help);
    }

    private void add(Arguments values, Reading reading) {
        values.run().budget().retain(32L * values.count());
        for (int i = 0; i < values.count(); i++) {
            operands.add(reading.read(values, i));
            values.owner().uses(operands.get(operands.size() - 1).requiredFeature(), values.entrySpan());
        }
    }

    private static Operand integer(Arguments values, int index) {
        return new Operand.Int(values.get(
                index,
                value -> Values.integer(
                        Values.number(value) instanceof Long wide
                                ? wide
                                : (Object) Math.rint(Values.number(value).doubleValue()))));
    }

    private static Operand asItIs(Arguments values, int index) {
        if (values.value(index) instanceof Boolean flag) {
            return flag ? Operand.Special.TRUE : Operand.Special.FALSE;
        }
        Number number = Values.numberOrNull(values.value(index));
        return number == null
                ? new Operand.Text(values.text(index))
                : number instanceof Integer whole ? new Operand.Int(whole) : new Operand.Real(number.doubleValue());
    }

    @Override
    public Object finish(Completion object) {
        if (operands.isEmpty()) {
            throw new ScriptError("this action has nothing to push");
        }
        return Code.of(object, List.of(new Action.Push(operands)));
    }
}
