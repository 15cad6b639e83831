package io.swfscript.swf.action;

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
            if (action instanceof Action.Push push) {
                feature = feature.and(push.requiredFeature());
                addPushes(push, fitting);
            } else {
                feature = feature.and(action.requiredFeature());
                fitting.add(action);
            }
        }
        return new ActionBlock(JumpBridges.layOut(fitting).toCode(), feature);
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
