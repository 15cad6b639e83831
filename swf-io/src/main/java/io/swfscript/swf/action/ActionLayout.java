package io.swfscript.swf.action;

import io.swfscript.swf.type.Bytes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Where each action and label of a list lies in the bytecode. It encodes them to find out, and later puts in the
 * distances.
 */
final class ActionLayout {
    private static final ActionEncoder.Distances UNKNOWN_YET = new ActionEncoder.Distances() {
        @Override
        public int bytesTo(Action.Label label) {
            return 0;
        }

        @Override
        public int actionsTo(Action.Label label) {
            return 0;
        }
    };

    final List<Action> actions;

    /** One more than there are actions: the last is the total length. */
    final int[] offsets;

    /** The indexes of the actions that name labels. */
    final int[] referring;

    private final int[] actionsBefore;
    private final Map<Action.Label, Integer> indexes = new HashMap<>();
    private final ActionEncoder encoder;

    ActionLayout(List<Action> actions) {
        this.actions = actions;
        offsets = new int[actions.size() + 1];
        actionsBefore = new int[actions.size() + 1];
        encoder = new ActionEncoder(4 * actions.size() + 16);
        IntStream.Builder withLabels = IntStream.builder();
        for (int i = 0; i < actions.size(); i++) {
            Action action = actions.get(i);
            if (action instanceof Action.Label label && indexes.put(label, i) != null) {
                throw new ActionException(action, "the label '" + label + "' is placed twice");
            }
            offsets[i + 1] = encoder.encode(action, offsets[i], UNKNOWN_YET);
            actionsBefore[i + 1] = actionsBefore[i] + (action instanceof Action.Label ? 0 : 1);
            if (action instanceof Action.Branch
                    || action instanceof Action.DefineFunction
                    || action instanceof Action.Try
                    || action instanceof Action.With
                    || action instanceof Action.WaitForFrame) {
                withLabels.add(i);
            }
        }
        referring = withLabels.build().toArray();
    }

    /** The bytecode, with the zero byte that ends it. */
    Bytes toCode() {
        for (int index : referring) {
            encoder.encode(actions.get(index), offsets[index], from(index));
        }
        return encoder.endAt(offsets[actions.size()]);
    }

    int indexOf(Action.Label label, Action user) {
        Integer index = indexes.get(label);
        if (index == null) {
            throw new ActionException(user, "the label '" + label + "' is never placed");
        }
        return index;
    }

    ActionEncoder.Distances from(int index) {
        return new ActionEncoder.Distances() {
            @Override
            public int bytesTo(Action.Label label) {
                return offsets[indexOf(label, actions.get(index))] - offsets[index + 1];
            }

            @Override
            public int actionsTo(Action.Label label) {
                return actionsBefore[indexOf(label, actions.get(index))] - actionsBefore[index + 1];
            }
        };
    }
}
