package io.swfscript.swf.action;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import java.util.ArrayList;
import java.util.List;

/** Turns a list of actions into bytecode. */
final class Assembler {
    private Assembler() {}

    static ActionBlock assemble(List<Action> actions) {
        List<Action> fitting = new ArrayList<>(actions.size());
        Feature feature = Feature.BASIC;
        for (Action action : actions) {
            feature = feature.and(action.requiredFeature());
            if (action instanceof Action.Push push) {
                addPushes(push, fitting);
            } else {
                fitting.add(action);
            }
        }
        ActionLayout layout = JumpBridges.layOut(fitting);
        byte[] code = new byte[layout.offsets[layout.actions.size()] + 1];
        for (int i = 0; i < layout.actions.size(); i++) {
            byte[] bytes = ActionEncoder.encode(layout.actions.get(i), layout.from(i));
            System.arraycopy(bytes, 0, code, layout.offsets[i], bytes.length);
        }
        return new ActionBlock(Bytes.copyOf(code), feature);
    }

    private static void addPushes(Action.Push push, List<Action> actions) {
        List<Operand> values = push.values();
        int from = 0;
        int size = 0;
        for (int i = 0; i < values.size(); i++) {
            int more = ActionEncoder.sizeOf(values.get(i));
            if (more > ActionEncoder.LONGEST_OPERANDS) {
                throw new ActionException(
                        push,
                        "this string takes " + (more - 2) + " bytes, and SWF's limit is "
                                + (ActionEncoder.LONGEST_OPERANDS - 2));
            }
            if (size + more > ActionEncoder.LONGEST_OPERANDS) {
                actions.add(new Action.Push(values.subList(from, i)));
                from = i;
                size = 0;
            }
            size += more;
        }
        actions.add(from == 0 ? push : new Action.Push(values.subList(from, values.size())));
    }
}
