package io.swfscript.actionscript.internal.emit;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.SwfStrings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Collects the actions of one block, and refuses what its SWF version cannot hold. */
final class Emitter {
    /** A Push holds 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST_PUSHED = 21_000;

    private static final Map<Opcode, Action> PLAIN = new EnumMap<>(Opcode.class);

    private static final Action[] REGISTER_PUSHES = IntStream.range(0, 256)
            .mapToObj(number -> new Action.Push(List.of(new Operand.Register(number))))
            .toArray(Action[]::new);

    static {
        for (Opcode opcode : Opcode.values()) {
            if (opcode.code() < 0x80 || opcode == Opcode.CALL) {
                PLAIN.put(opcode, new Action.Plain(opcode));
            }
        }
    }

    final int version;
    final List<Action> actions = new ArrayList<>();

    /** The actions that may turn out too long, and where they come from. */
    final List<Map.Entry<Action, Span>> sources = new ArrayList<>();

    /** Most strings come again, and are checked only once. */
    private final Map<String, Action> stringPushes = new HashMap<>();

    /** The statement being compiled. */
    Span at;

    Emitter(int version, Span start) {
        this.version = version;
        this.at = start;
    }

    static Action.Label label() {
        return new Action.Label("");
    }

    void require(int needed, String construct, Span span) {
        if (version < needed) {
            throw new ScriptError(
                            span,
                            construct + " needs SWF version " + needed + ", but the script is compiled for version "
                                    + version)
                    .hint("raise the sequence's version or maximum_version");
        }
    }

    /** Returns {@code text} if a movie of this version can hold it. */
    String checked(String text) {
        Feature needed = SwfStrings.requiredFeature(SwfStrings.check("the string", text));
        require(needed.version(), "text outside ASCII", at);
        return text;
    }

    void op(Opcode opcode) {
        actions.add(requireNonNull(PLAIN.get(opcode)));
    }

    void op(Opcode... opcodes) {
        for (Opcode opcode : opcodes) {
            op(opcode);
        }
    }

    void add(Action action) {
        if (!(action instanceof Action.Branch)) {
            action.strings().forEach(this::checked);
        }
        actions.add(action);
        sources.add(Map.entry(action, at));
    }

    void place(Action.Label label) {
        actions.add(label);
    }

    void push(Operand value) {
        actions.add(new Action.Push(List.of(value)));
    }

    void push(double number) {
        if (Double.compare(number, (int) number) == 0) {
            push(new Operand.Int((int) number));
        } else {
            push(number == (float) number ? new Operand.Single((float) number) : new Operand.Real(number));
        }
    }

    void push(String text) {
        if (text.length() > LONGEST_PUSHED) {
            pushInPieces(text);
        } else {
            pushPiece(text);
        }
    }

    private void pushInPieces(String text) {
        for (int start = 0, end; start < text.length(); start = end) {
            end = Math.min(text.length(), start + LONGEST_PUSHED);
            end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
            pushPiece(text.substring(start, end));
            if (start > 0) {
                op(Opcode.STRING_ADD);
            }
        }
    }

    private void pushPiece(String text) {
        Action push = stringPushes.get(text);
        if (push == null) {
            push = new Action.Push(List.of(new Operand.Text(checked(text))));
            stringPushes.put(text, push);
        }
        actions.add(push);
    }

    void pushUndefined() {
        push(Operand.Special.UNDEFINED);
    }

    void pushRegister(int register) {
        actions.add(REGISTER_PUSHES[register]);
    }

    /** Leaves the value on the stack. */
    void copyTo(int register) {
        actions.add(new Action.WithNumber(Opcode.STORE_REGISTER, register));
    }

    void popTo(int register) {
        copyTo(register);
        op(Opcode.POP);
    }

    void jump(Action.Label target) {
        add(new Action.Branch(Opcode.JUMP, target));
    }

    /** Pops a value, and jumps if its truth is {@code wanted}. */
    void jumpIf(boolean wanted, Action.Label target) {
        boolean negated = !wanted;
        for (; actions.get(actions.size() - 1).opcode() == Opcode.NOT; negated = !negated) {
            actions.remove(actions.size() - 1);
        }
        if (negated) {
            op(Opcode.NOT);
        }
        add(new Action.Branch(Opcode.IF, target));
    }

    /** A place for {@link #insert}. */
    int mark() {
        return actions.size();
    }

    /** Puts what {@code emit} emits at an earlier place, which moves the marks after it. */
    void insert(int mark, Runnable emit) {
        int end = actions.size();
        emit.run();
        List<Action> emitted = actions.subList(end, actions.size());
        List<Action> moved = new ArrayList<>(emitted);
        emitted.clear();
        actions.addAll(mark, moved);
    }
}
