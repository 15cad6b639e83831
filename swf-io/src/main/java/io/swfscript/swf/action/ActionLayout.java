package io.swfscript.swf.action;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where each action and label of a list lies in the bytecode. */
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

    private final int[] actionsBefore;
    private final Map<Action.Label, Integer> indexes = new HashMap<>();

    ActionLayout(List<Action> actions) {
        this.actions = actions;
        offsets = new int[actions.size() + 1];
        actionsBefore = new int[actions.size() + 1];
        for (int i = 0; i < actions.size(); i++) {
            Action action = actions.get(i);
            if (action instanceof Action.Label label && indexes.put(label, i) != null) {
                throw new ActionException(action, "the label '" + label + "' is placed twice");
            }
            offsets[i + 1] = Math.addExact(offsets[i], sizeOf(action));
            actionsBefore[i + 1] = actionsBefore[i] + (action instanceof Action.Label ? 0 : 1);
        }
    }

    private static int sizeOf(Action action) {
        return ActionEncoder.encode(action, UNKNOWN_YET).length;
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
