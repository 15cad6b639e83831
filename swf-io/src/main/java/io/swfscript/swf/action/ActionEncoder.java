package io.swfscript.swf.action;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Limit;
import java.util.Arrays;

/**
 * Encodes actions into one buffer. Distances come from a function, so that an action can be written again once they
 * are known.
 */
final class ActionEncoder {
    static final int LONGEST_OPERANDS = 0xFFFF;

    /** Reckons from the end of the action being encoded. */
    interface Distances {
        int bytesTo(Action.Label label);

        int actionsTo(Action.Label label);
    }

    private byte[] code;
    private int position;

    ActionEncoder(int capacity) {
        code = new byte[capacity];
    }

    /** Writes the action at {@code offset}, and returns the offset after it. */
    int encode(Action action, int offset, Distances distances) {
        position = offset;
        if (action instanceof Action.Plain plain && plain.opcode().code() < Opcode.FIRST_WITH_LENGTH) {
            u8(plain.opcode().code());
        } else if (!(action instanceof Action.Label)) {
            int number = action instanceof Action.Unknown unknown
                    ? unknown.code()
                    : requireNonNull(action.opcode()).code();
            u8(number);
            if (number >= Opcode.FIRST_WITH_LENGTH) {
                u16(0);
                operands(action, distances);
                int length =
                        fit(action, position - offset - 3, LONGEST_OPERANDS, "the data of this action takes", "bytes");
                code[offset + 1] = (byte) length;
                code[offset + 2] = (byte) (length >> 8);
            }
        }
        return position;
    }

    /** What is written before {@code offset}, and a zero byte. */
    Bytes endAt(int offset) {
        position = offset;
        u8(0);
        return Bytes.copyOf(code, 0, position);
    }

    /** How many bytes a value takes in a Push. */
    static int sizeOf(Operand value) {
        if (value instanceof Operand.Text text) {
            return 2 + text.value().getBytes(UTF_8).length;
        }
        if (value instanceof Operand.Constant constant) {
            return constant.index() > 0xFF ? 3 : 2;
        }
        if (value == Operand.Special.NULL || value == Operand.Special.UNDEFINED) {
            return 1;
        }
        return value instanceof Operand.Real
                ? 9
                : value instanceof Operand.Int || value instanceof Operand.Single ? 5 : 2;
    }

    private void operands(Action action, Distances distances) {
        if (action instanceof Action.Push push) {
            for (int i = 0; i < push.values().size(); i++) {
                operand(push.values().get(i));
            }
        } else if (action instanceof Action.Branch branch) {
            u16(distances.bytesTo(branch.target()));
        } else if (action instanceof Action.WithNumber numbered) {
            u8(numbered.number());
            if (numbered.opcode() == Opcode.GOTO_FRAME) {
                u8(numbered.number() >> 8);
            }
        } else if (action instanceof Action.WithStrings texts) {
            if (texts.opcode() == Opcode.CONSTANT_POOL) {
                u16(texts.strings().size());
            }
            texts.strings().forEach(this::string);
        } else if (action instanceof Action.With with) {
            blockLength(action, distances.bytesTo(with.end()));
        } else if (action instanceof Action.WaitForFrame wait) {
            if (wait.frame() != null) {
                u16(Limit.FRAME_NUMBER.check(wait.frame()));
            }
            u8(fit(action, distances.actionsTo(wait.end()), 0xFF, "this block has", "actions"));
        } else if (action instanceof Action.Try attempt) {
            tryBlocks(attempt, distances);
        } else if (action instanceof Action.DefineFunction function) {
            function(function.header());
            blockLength(action, distances.bytesTo(function.end()));
        } else if (action instanceof Action.Unknown unknown) {
            bytes(unknown.operands().toArray());
        }
    }

    private void operand(Operand value) {
        if (value instanceof Operand.Text text) {
            u8(0);
            string(text.value());
        } else if (value instanceof Operand.Single single) {
            u8(1);
            u32(Float.floatToIntBits(single.value()));
        } else if (value instanceof Operand.Register register) {
            u8(4);
            u8(register.number());
        } else if (value instanceof Operand.Real real) {
            // Each half is little-endian, but the high half comes first.
            long bits = Double.doubleToLongBits(real.value());
            u8(6);
            u32((int) (bits >> 32));
            u32((int) bits);
        } else if (value instanceof Operand.Int integer) {
            u8(7);
            u32(integer.value());
        } else if (value instanceof Operand.Constant constant) {
            u8(constant.index() > 0xFF ? 9 : 8);
            u8(constant.index());
            if (constant.index() > 0xFF) {
                u8(constant.index() >> 8);
            }
        } else if (value == Operand.Special.NULL || value == Operand.Special.UNDEFINED) {
            u8(value == Operand.Special.NULL ? 2 : 3);
        } else {
            u8(5);
            u8(value == Operand.Special.TRUE ? 1 : 0);
        }
    }

    private void tryBlocks(Action.Try attempt, Distances distances) {
        Operand caught = attempt.caught();
        u8((caught != null ? 1 : 0) | (attempt.hasFinally() ? 2 : 0) | (caught instanceof Operand.Register ? 4 : 0));
        blockLength(attempt, distances.bytesTo(attempt.catchStart()));
        blockLength(attempt, distances.bytesTo(attempt.finallyStart()) - distances.bytesTo(attempt.catchStart()));
        blockLength(attempt, distances.bytesTo(attempt.end()) - distances.bytesTo(attempt.finallyStart()));
        if (caught instanceof Operand.Register register) {
            u8(register.number());
        } else {
            string(caught instanceof Operand.Text name ? name.value() : "");
        }
    }

    private void function(FunctionHeader header) {
        string(header.name());
        u16(header.parameters().size());
        if (header.usesRegisters()) {
            u8(header.registerCount());
            int flags = 0;
            for (FunctionHeader.Flag flag : header.flags()) {
                flags |= flag.mask;
            }
            u16(flags);
        }
        for (FunctionHeader.Parameter parameter : header.parameters()) {
            if (header.usesRegisters()) {
                u8(parameter.register());
            }
            string(parameter.name());
        }
    }

    private void blockLength(Action action, int length) {
        u16(fit(action, length, 0xFFFF, "this block takes", "bytes"));
    }

    private static int fit(Action action, int amount, int most, String subject, String unit) {
        if (amount < 0 || amount > most) {
            throw new ActionException(action, subject + " " + amount + " " + unit + ", and SWF's limit is " + most);
        }
        return amount;
    }

    private void string(String text) {
        bytes(text.getBytes(UTF_8));
        u8(0);
    }

    private void bytes(byte[] bytes) {
        reserve(bytes.length);
        System.arraycopy(bytes, 0, code, position, bytes.length);
        position += bytes.length;
    }

    private void u8(int value) {
        reserve(1);
        code[position++] = (byte) value;
    }

    private void reserve(int length) {
        if (length > code.length - position) {
            code = Arrays.copyOf(code, Math.max(Math.addExact(position, length), 2 * code.length));
        }
    }

    private void u16(int value) {
        u8(value);
        u8(value >> 8);
    }

    private void u32(int value) {
        u16(value);
        u16(value >> 16);
    }
}
