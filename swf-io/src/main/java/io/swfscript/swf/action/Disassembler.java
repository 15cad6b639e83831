package io.swfscript.swf.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.SwfException;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns bytecode into actions. A label is named by its offset in hexadecimal. */
final class Disassembler {
    private final Bytes code;
    private final List<Integer> offsets = new ArrayList<>();
    private final Map<Integer, Action.Label> labels = new HashMap<>();
    private boolean ended;

    Disassembler(Bytes code) {
        this.code = code;
        ByteBuffer in = code.view();
        int at = 0;
        while (at < in.limit() && !ended) {
            offsets.add(at);
            ended = in.get(at) == 0;
            boolean hasLength = (in.get(at) & 0xFF) >= Opcode.FIRST_WITH_LENGTH;
            at += !hasLength ? 1 : at + 3 > in.limit() ? 3 : 3 + (in.getShort(at + 1) & 0xFFFF);
        }
        if (at > in.limit()) {
            throw new SwfException("an action runs past the end of its list");
        }
        if (!ended) {
            offsets.add(at);
        }
    }

    ActionBlock toBlock() {
        Feature feature = toActions().stream().map(Action::requiredFeature).reduce(Feature.BASIC, Feature::and);
        return new ActionBlock(ended ? code : Bytes.copyOf(Arrays.copyOf(code.toArray(), code.size() + 1)), feature);
    }

    List<Action> toActions() {
        List<Action> decoded = new ArrayList<>();
        for (int i = 0; i + 1 < offsets.size(); i++) {
            decoded.add(decode(i));
        }
        List<Action> actions = new ArrayList<>();
        for (int i = 0; i < offsets.size(); i++) {
            Action.Label label = labels.get(offsets.get(i));
            if (label != null) {
                actions.add(label);
            }
            actions.addAll(decoded.subList(i, Math.min(i + 1, decoded.size())));
        }
        return actions;
    }

    private Action decode(int index) {
        int start = offsets.get(index);
        int end = offsets.get(index + 1);
        int number = code.view().get(start) & 0xFF;
        ByteBuffer in = code.view().position(Math.min(start + 3, end)).limit(end);
        Opcode opcode = Opcode.of(number);
        try {
            Action action = opcode == null ? null : decode(opcode, in, index);
            if (action != null && !in.hasRemaining()) {
                return action;
            }
        } catch (BufferUnderflowException | SwfException malformed) {
            // Obfuscated movies hide code in the operands of broken actions, and still play.
        }
        byte[] operands = new byte[Math.max(0, end - start - 3)];
        code.view().get(end - operands.length, operands);
        return new Action.Unknown(number, Bytes.copyOf(operands));
    }

    private Action decode(Opcode opcode, ByteBuffer in, int index) {
        int end = in.limit();
        return switch (opcode) {
            case PUSH -> push(in);
            case JUMP, IF -> new Action.Branch(opcode, label(end + in.getShort()));
            case GOTO_FRAME -> new Action.WithNumber(opcode, u16(in));
            case STORE_REGISTER, GET_URL_2, GOTO_FRAME_2 -> new Action.WithNumber(opcode, u8(in));
            case SET_TARGET, GO_TO_LABEL -> strings(opcode, 1, in);
            case GET_URL -> strings(opcode, 2, in);
            case CONSTANT_POOL -> strings(opcode, u16(in), in);
            case WITH -> new Action.With(label(end + u16(in)));
            case WAIT_FOR_FRAME, WAIT_FOR_FRAME_2 ->
                new Action.WaitForFrame(
                        opcode == Opcode.WAIT_FOR_FRAME ? u16(in) : null,
                        label(offsets.get(Math.min(index + 1 + u8(in), offsets.size() - 1))));
            case TRY -> tryBlocks(in);
            case DEFINE_FUNCTION, DEFINE_FUNCTION_2 ->
                new Action.DefineFunction(header(in, opcode == Opcode.DEFINE_FUNCTION_2), label(end + u16(in)));
            default -> new Action.Plain(opcode);
        };
    }

    private static Action push(ByteBuffer in) {
        List<Operand> values = new ArrayList<>();
        while (in.hasRemaining()) {
            values.add(
                    switch (in.get()) {
                        case 0 -> new Operand.Text(string(in));
                        case 1 -> new Operand.Single(in.getFloat());
                        case 2 -> Operand.Special.NULL;
                        case 3 -> Operand.Special.UNDEFINED;
                        case 4 -> new Operand.Register(u8(in));
                        case 5 -> in.get() != 0 ? Operand.Special.TRUE : Operand.Special.FALSE;
                        case 6 -> new Operand.Real(Double.longBitsToDouble(Long.rotateLeft(in.getLong(), 32)));
                        case 7 -> new Operand.Int(in.getInt());
                        case 8 -> new Operand.Constant(u8(in));
                        case 9 -> new Operand.Constant(u16(in));
                        default -> throw new SwfException("unknown type of value");
                    });
        }
        return new Action.Push(values);
    }

    private Action tryBlocks(ByteBuffer in) {
        int flags = u8(in);
        int catchStart = in.limit() + u16(in);
        int finallyStart = catchStart + u16(in);
        int end = finallyStart + u16(in);
        Operand caught = (flags & 4) != 0 ? new Operand.Register(u8(in)) : new Operand.Text(string(in));
        return new Action.Try(
                (flags & 1) != 0 ? caught : null, (flags & 2) != 0, label(catchStart), label(finallyStart), label(end));
    }

    private static FunctionHeader header(ByteBuffer in, boolean registers) {
        String name = string(in);
        int count = u16(in);
        int registerCount = registers ? u8(in) : 0;
        int mask = registers ? u16(in) : 0;
        List<FunctionHeader.Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int register = registers ? u8(in) : 0;
            parameters.add(new FunctionHeader.Parameter(string(in), register));
        }
        Set<FunctionHeader.Flag> flags = Arrays.stream(FunctionHeader.Flag.values())
                .filter(flag -> (mask & flag.mask) != 0)
                .collect(Collectors.toSet());
        return new FunctionHeader(name, parameters, registerCount, flags);
    }

    private static Action strings(Opcode opcode, int count, ByteBuffer in) {
        return new Action.WithStrings(
                opcode, IntStream.range(0, count).mapToObj(i -> string(in)).toList());
    }

    private Action.Label label(int offset) {
        return labels.computeIfAbsent(offset, unused -> new Action.Label("L" + Integer.toHexString(offset)));
    }

    private static String string(ByteBuffer in) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte next = in.get(); next != 0; next = in.get()) {
            text.write(next);
        }
        return text.toString(UTF_8);
    }

    private static int u8(ByteBuffer in) {
        return in.get() & 0xFF;
    }

    private static int u16(ByteBuffer in) {
        return in.getShort() & 0xFFFF;
    }
}
