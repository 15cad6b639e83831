package io.swfscript.swf.action;

import io.swfscript.swf.type.Feature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
    private final Map<Action.Label, Integer> indexes;
    private final @Nullable ConstantPool pool;
    private final CodeBuffer out;
    private final ActionEncoder encoder;
    private final PushEncoder pushes;
    private Feature feature = Feature.BASIC;

    /** With a {@code pool}, the code starts with that, and its pushes are as short as they can be. */
    ActionLayout(List<Action> actions, @Nullable ConstantPool pool) {
        this.actions = actions;
        this.pool = pool;
        offsets = new int[actions.size() + 1];
        actionsBefore = new int[actions.size() + 1];
        indexes = new HashMap<>(actions.size() / 4);
        out = new CodeBuffer(4 * actions.size() + 16);
        encoder = new ActionEncoder(out);
        pushes = new PushEncoder(out, pool);
        IntStream.Builder withLabels = IntStream.builder();
        if (pool != null && !pool.strings().isEmpty()) {
            encode(new Action.WithStrings(Opcode.CONSTANT_POOL, pool.strings()));
        }
        offsets[0] = out.position;
        for (int i = 0; i < actions.size(); i++) {
            actionsBefore[i + 1] = actionsBefore[i] + add(actions.get(i), i, withLabels);
            offsets[i + 1] = out.position;
        }
        referring = withLabels.build().toArray();
    }

    /** Returns how many actions of the bytecode it became. */
    private int add(Action action, int index, IntStream.Builder withLabels) {
        if (action instanceof Action.Push push) {
            return pushes.encode(push);
        }
        pushes.interrupt();
        if (action instanceof Action.Label label) {
            if (indexes.put(label, index) != null) {
                throw new ActionException(action, "the label '" + label + "' is placed twice");
            }
            return 0;
        }
        if (action instanceof Action.Plain plain) {
            // Most actions are these, and with the class known no call is virtual.
            encode(plain);
            return 1;
        }
        encode(action);
        if (!(action instanceof Action.WithNumber
                || action instanceof Action.WithStrings
                || action instanceof Action.Unknown)) {
            withLabels.add(index);
        }
        return 1;
    }

    private void encode(Action action) {
        encoder.encode(action, UNKNOWN_YET);
        feature = feature.and(action.requiredFeature());
    }

    /** The layout of other actions with the same strings. */
    ActionLayout with(List<Action> others) {
        return new ActionLayout(others, pool);
    }

    ActionBlock toBlock() {
        for (int index : referring) {
            out.position = offsets[index];
            encoder.encode(actions.get(index), from(index));
        }
        out.position = offsets[actions.size()];
        out.u8(0);
        return new ActionBlock(out.toBytes(), feature.and(pushes.requiredFeature()));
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
