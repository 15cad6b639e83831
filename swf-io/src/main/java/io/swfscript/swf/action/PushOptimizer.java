package io.swfscript.swf.action;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a list of actions smaller without changing what it does. The list must not have a constant pool already. */
public final class PushOptimizer {
    private static final int ONE_BYTE_INDEXES = 256;

    /** Short pushes leave places between them where a long jump can stop over. */
    private static final int LONGEST_MERGED = 4096;

    /** A pool takes so many bytes besides its strings. */
    private static final int COST_OF_POOL = 5;

    /** A string, and how it is best pushed. */
    private static final class Use {
        final String text;
        int count;
        Operand operand;

        Use(Operand.Text pushed) {
            text = pushed.value();
            operand = pushed;
        }
    }

    private final Map<String, Use> uses = new LinkedHashMap<>();

    /** One for each string that is pushed, in order. */
    private final List<Use> pushed = new ArrayList<>();

    private PushOptimizer() {}

    /** Joins neighboring pushes, and moves repeated strings into a constant pool until that is full. */
    public static List<Action> optimize(List<Action> actions) {
        PushOptimizer optimizer = new PushOptimizer();
        for (Action action : actions) {
            if (action instanceof Action.Push push) {
                optimizer.count(push.values());
            }
        }
        List<Action> result = new ArrayList<>(actions.size());
        List<String> pool = optimizer.choosePool();
        if (!pool.isEmpty()) {
            result.add(new Action.WithStrings(Opcode.CONSTANT_POOL, pool));
        }
        optimizer.merge(actions, result);
        return result;
    }

    private void count(List<Operand> values) {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) instanceof Operand.Text text) {
                Use use = uses.get(text.value());
                if (use == null) {
                    use = new Use(text);
                    uses.put(use.text, use);
                }
                use.count++;
                pushed.add(use);
            }
        }
    }

    /** The strings that are used most get the indexes of one byte. */
    private List<String> choosePool() {
        List<Use> mostUsedFirst = new ArrayList<>(uses.values());
        mostUsedFirst.sort((a, b) -> Integer.compare(b.count, a.count));
        List<String> pool = new ArrayList<>();
        int room = ActionEncoder.LONGEST_OPERANDS - 2;
        long saved = 0;
        for (Use use : mostUsedFirst) {
            int stored = ActionEncoder.sizeOf(use.operand) - 1;
            long gain = (long) use.count * (stored + 1 - (pool.size() < ONE_BYTE_INDEXES ? 2 : 3)) - stored;
            if (gain > 0 && stored <= room) {
                pool.add(use.text);
                room -= stored;
                saved += gain;
            }
        }
        if (saved <= COST_OF_POOL) {
            return List.of();
        }
        for (int i = 0; i < pool.size(); i++) {
            requireNonNull(uses.get(pool.get(i))).operand = new Operand.Constant(i);
        }
        return pool;
    }

    private void merge(List<Action> actions, List<Action> result) {
        List<Operand> merged = new ArrayList<>();
        int size = 0;
        int strings = 0;
        for (Action action : actions) {
            if (!merged.isEmpty() && (size >= LONGEST_MERGED || !(action instanceof Action.Push))) {
                result.add(pushOf(merged));
                size = 0;
            }
            if (action instanceof Action.Push push) {
                for (int i = 0; i < push.values().size(); i++) {
                    Operand value = push.values().get(i);
                    Operand best = value instanceof Operand.Text ? pushed.get(strings++).operand : value;
                    merged.add(best);
                    size += ActionEncoder.sizeOf(best);
                }
            } else {
                result.add(action);
            }
        }
        if (!merged.isEmpty()) {
            result.add(pushOf(merged));
        }
    }

    /** Empties {@code values}. Most pushes are short, and such lists need no array. */
    private static Action pushOf(List<Operand> values) {
        Action push = new Action.Push(
                values.size() == 1
                        ? List.of(values.get(0))
                        : values.size() == 2 ? List.of(values.get(0), values.get(1)) : values);
        values.clear();
        return push;
    }
}
