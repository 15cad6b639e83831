package io.swfscript.swf.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The strings that a list of actions pushes often enough to be worth an index, as far as a pool has room. */
final class ConstantPool {
    private static final int ONE_BYTE_INDEXES = 256;

    /** A pool takes so many bytes besides its strings. */
    private static final int COST_OF_POOL = 5;

    private static final class Use {
        final String text;
        int count;
        Operand.@Nullable Constant constant;

        Use(String text) {
            this.text = text;
        }
    }

    private final Map<String, Use> uses = new LinkedHashMap<>();
    private final List<String> strings;

    ConstantPool(List<Action> actions) {
        for (int i = 0; i < actions.size(); i++) {
            if (actions.get(i) instanceof Action.Push push) {
                count(push.values());
            }
        }
        List<Use> chosen = choose();
        for (int i = 0; i < chosen.size(); i++) {
            chosen.get(i).constant = new Operand.Constant(i);
        }
        strings = chosen.stream().map(use -> use.text).toList();
    }

    /** Empty if a pool would not pay. */
    List<String> strings() {
        return strings;
    }

    /** Its constant, or if it has none the text itself. */
    Operand shortest(Operand.Text text) {
        Use use = uses.get(text.value());
        return use == null || use.constant == null ? text : use.constant;
    }

    private void count(List<Operand> values) {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) instanceof Operand.Text text) {
                uses.computeIfAbsent(text.value(), Use::new).count++;
            }
        }
    }

    /** The strings that are used most get the indexes of one byte. */
    private List<Use> choose() {
        List<Use> mostUsedFirst = new ArrayList<>(uses.values());
        mostUsedFirst.sort((a, b) -> Integer.compare(b.count, a.count));
        List<Use> chosen = new ArrayList<>();
        int room = CodeBuffer.LONGEST_OPERANDS - 2;
        long saved = 0;
        for (Use use : mostUsedFirst) {
            int stored = use.text.getBytes(UTF_8).length + 1;
            long gain = (long) use.count * (stored + 1 - (chosen.size() < ONE_BYTE_INDEXES ? 2 : 3)) - stored;
            if (gain > 0 && stored <= room) {
                chosen.add(use);
                room -= stored;
                saved += gain;
            }
        }
        return saved > COST_OF_POOL ? chosen : List.of();
    }
}
