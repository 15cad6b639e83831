package io.swfscript.swf.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a list of actions smaller without changing what it does. The list must not have a constant pool already. */
public final class PushOptimizer {
    private static final int ONE_BYTE_INDEXES = 256;

    /** Short pushes leave places between them where a long jump can stop over. */
    private static final int LONGEST_MERGED = 4096;

    private PushOptimizer() {}

    /** Joins neighboring pushes, and moves repeated strings into a constant pool until that is full. */
    public static List<Action> optimize(List<Action> actions) {
        Map<String, Integer> pool = choosePool(actions);
        List<Action> result = new ArrayList<>();
        if (!pool.isEmpty()) {
            result.add(new Action.WithStrings(Opcode.CONSTANT_POOL, List.copyOf(pool.keySet())));
        }
        for (int i = 0; i < actions.size(); ) {
            if (!(actions.get(i) instanceof Action.Push)) {
                result.add(actions.get(i++));
                continue;
            }
            List<Operand> values = new ArrayList<>();
            for (int size = 0;
                    size < LONGEST_MERGED && i < actions.size() && actions.get(i) instanceof Action.Push push;
                    i++) {
                for (Operand value : push.values()) {
                    Integer index = value instanceof Operand.Text text ? pool.get(text.value()) : null;
                    values.add(index == null ? value : new Operand.Constant(index));
                    size += ActionEncoder.sizeOf(values.get(values.size() - 1));
                }
            }
            result.add(new Action.Push(values));
        }
        return result;
    }

    /** The strings that are used most get the indexes of one byte. */
    private static Map<String, Integer> choosePool(List<Action> actions) {
        Map<String, Integer> uses = new LinkedHashMap<>();
        for (Action action : actions) {
            for (Operand value : action instanceof Action.Push push ? push.values() : List.<Operand>of()) {
                if (value instanceof Operand.Text text) {
                    uses.merge(text.value(), 1, Integer::sum);
                }
            }
        }
        Map<String, Integer> pool = new LinkedHashMap<>();
        int room = ActionEncoder.LONGEST_OPERANDS - 2;
        long saved = 0;
        for (Map.Entry<String, Integer> use : uses.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList()) {
            int stored = use.getKey().getBytes(UTF_8).length + 1;
            long gain = (long) use.getValue() * (stored + 1 - (pool.size() < ONE_BYTE_INDEXES ? 2 : 3)) - stored;
            if (gain > 0 && stored <= room) {
                pool.put(use.getKey(), pool.size());
                room -= stored;
                saved += gain;
            }
        }
        return saved > 5 ? pool : Map.of();
    }
}
