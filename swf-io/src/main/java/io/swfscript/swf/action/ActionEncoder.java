package io.swfscript.swf.action;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.swfscript.swf.type.Limit;
import java.io.ByteArrayOutputStream;

/** Encodes one action. Distances come from a function, so that the same code can first measure and then write. */
final class ActionEncoder {
    static final int LONGEST_OPERANDS = 0xFFFF;

    /** Reckons from the end of the action being encoded. */
    interface Distances {
        int bytesTo(Action.Label label);

        int actionsTo(Action.Label label);
    }

    private final Action action;
    private final Distances distances;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private ActionEncoder(Action action, Distances distances) {
        this.action = action;
        this.distances = distances;
    }

    static byte[] encode(Action action, Distances distances) {
        if (action instanceof Action.Label) {
            return new byte[0];
        }
        int code = action instanceof Action.Unknown unknown
                ? unknown.code()
                : requireNonNull(action.opcode()).code();
        if (code < Opcode.FIRST_WITH_LENGTH) {
            return new byte[] {(byte) code};
        }
        ActionEncoder encoder = new ActionEncoder(action, distances);
        encoder.out.write(code);
        encoder.u16(0);
        encoder.operands();
        byte[] bytes = encoder.out.toByteArray();
        int length = encoder.fit(bytes.length - 3, LONGEST_OPERANDS, "the data of this action takes", "bytes");
        bytes[1] = (byte) length;
        bytes[2] = (byte) (length >> 8);
        return bytes;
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

    private void operands() {
        if (action instanceof Action.Push push) {
            push.values().forEach(this::operand);
        } else if (action instanceof Action.Branch branch) {
            u16(distances.bytesTo(branch.target()));
        } else if (action instanceof Action.WithNumber numbered) {
            out.write(numbered.number());
            if (numbered.opcode() == Opcode.GOTO_FRAME) {
                out.write(numbered.number() >> 8);
            }
        } else if (action instanceof Action.WithStrings texts) {
            if (texts.opcode() == Opcode.CONSTANT_POOL) {
                u16(texts.strings().size());
            }
            texts.strings().forEach(this::string);
        } else if (action instanceof Action.With with) {
            blockLength(distances.bytesTo(with.end()));
        } else if (action instanceof Action.WaitForFrame wait) {
            if (wait.frame() != null) {
                u16(Limit.FRAME_NUMBER.check(wait.frame()));
            }
            out.write(fit(distances.actionsTo(wait.end()), 0xFF, "this block has", "actions"));
        } else if (action instanceof Action.Try attempt) {
            tryBlocks(attempt);
        } else if (action instanceof Action.DefineFunction function) {
            function(function.header());
            blockLength(distances.bytesTo(function.end()));
        } else if (action instanceof Action.Unknown unknown) {
            out.writeBytes(unknown.operands().toArray());
        }
    }

    private void operand(Operand value) {
        if (value instanceof Operand.Text text) {
            out.write(0);
            string(text.value());
        } else if (value instanceof Operand.Single single) {
            out.write(1);
            u32(Float.floatToIntBits(single.value()));
        } else if (value instanceof Operand.Register register) {
            out.write(4);
            out.write(register.number());
        } else if (value instanceof Operand.Real real) {
            // Each half is little-endian, but the high half comes first.
            long bits = Double.doubleToLongBits(real.value());
            out.write(6);
            u32((int) (bits >> 32));
            u32((int) bits);
        } else if (value instanceof Operand.Int integer) {
            out.write(7);
            u32(integer.value());
        } else if (value instanceof Operand.Constant constant) {
            out.write(constant.index() > 0xFF ? 9 : 8);
            out.write(constant.index());
            if (constant.index() > 0xFF) {
                out.write(constant.index() >> 8);
            }
        } else if (value == Operand.Special.NULL || value == Operand.Special.UNDEFINED) {
            out.write(value == Operand.Special.NULL ? 2 : 3);
        } else {
            out.write(5);
            out.write(value == Operand.Special.TRUE ? 1 : 0);
        }
    }

    private void tryBlocks(Action.Try attempt) {
        Operand caught = attempt.caught();
        out.write((caught != null ? 1 : 0)
                | (attempt.hasFinally() ? 2 : 0)
                | (caught instanceof Operand.Register ? 4 : 0));
        blockLength(distances.bytesTo(attempt.catchStart()));
        blockLength(distances.bytesTo(attempt.finallyStart()) - distances.bytesTo(attempt.catchStart()));
        blockLength(distances.bytesTo(attempt.end()) - distances.bytesTo(attempt.finallyStart()));
        if (caught instanceof Operand.Register register) {
            out.write(register.number());
        } else {
            string(caught instanceof Operand.Text name ? name.value() : "");
        }
    }

    private void function(FunctionHeader header) {
        string(header.name());
        u16(header.parameters().size());
        if (header.usesRegisters()) {
            out.write(header.registerCount());
            u16(header.flags().stream().mapToInt(flag -> flag.mask).sum());
        }
        for (FunctionHeader.Parameter parameter : header.parameters()) {
            if (header.usesRegisters()) {
                out.write(parameter.register());
            }
            string(parameter.name());
        }
    }

    private void blockLength(int length) {
        u16(fit(length, 0xFFFF, "this block takes", "bytes"));
    }

    private int fit(int amount, int most, String subject, String unit) {
        if (amount < 0 || amount > most) {
            throw new ActionException(action, subject + " " + amount + " " + unit + ", and SWF's limit is " + most);
        }
        return amount;
    }

    private void string(String text) {
        out.writeBytes(text.getBytes(UTF_8));
        out.write(0);
    }

    private void u16(int value) {
        out.write(value);
        out.write(value >> 8);
    }

    private void u32(int value) {
        u16(value);
        u16(value >> 16);
    }
}
