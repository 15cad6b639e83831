package io.swfscript.swf.action;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.type.Limit;

/**
 * Encodes all actions but pushes. Distances come from a function, so that an action can be written again once they
 * are known.
 */
final class ActionEncoder {
    /** Reckons from the end of the action being encoded. */
    interface Distances {
        int bytesTo(Action.Label label);

        int actionsTo(Action.Label label);
    }

    private final CodeBuffer out;

    ActionEncoder(CodeBuffer out) {
        this.out = out;
    }

    void encode(Action action, Distances distances) {
        int number = action instanceof Action.Unknown unknown
                ? unknown.code()
                : requireNonNull(action.opcode()).code();
        if (number < Opcode.FIRST_WITH_LENGTH) {
            out.u8(number);
            return;
        }
        int start = out.position;
        out.header(number);
        operands(action, distances);
        fit(action, out.lengthFrom(start), CodeBuffer.LONGEST_OPERANDS, "the data of this action takes", "bytes");
        out.close(start);
    }

    private void operands(Action action, Distances distances) {
        if (action instanceof Action.Branch branch) {
            out.u16(distances.bytesTo(branch.target()));
        } else if (action instanceof Action.WithNumber numbered) {
            out.u8(numbered.number());
            if (numbered.opcode() == Opcode.GOTO_FRAME) {
                out.u8(numbered.number() >> 8);
            }
        } else if (action instanceof Action.WithStrings texts) {
            if (texts.opcode() == Opcode.CONSTANT_POOL) {
                out.u16(texts.strings().size());
            }
            texts.strings().forEach(out::string);
        } else if (action instanceof Action.With with) {
            blockLength(action, distances.bytesTo(with.end()));
        } else if (action instanceof Action.WaitForFrame wait) {
            if (wait.frame() != null) {
                out.u16(Limit.FRAME_NUMBER.check(wait.frame()));
            }
            out.u8(fit(action, distances.actionsTo(wait.end()), 0xFF, "this block has", "actions"));
        } else if (action instanceof Action.Try attempt) {
            tryBlocks(attempt, distances);
        } else if (action instanceof Action.DefineFunction function) {
            function(function.header());
            blockLength(action, distances.bytesTo(function.end()));
        } else if (action instanceof Action.Unknown unknown) {
            out.bytes(unknown.operands().toArray());
        }
    }

    private void tryBlocks(Action.Try attempt, Distances distances) {
        Operand caught = attempt.caught();
        out.u8((caught != null ? 1 : 0)
                | (attempt.hasFinally() ? 2 : 0)
                | (caught instanceof Operand.Register ? 4 : 0));
        blockLength(attempt, distances.bytesTo(attempt.catchStart()));
        blockLength(attempt, distances.bytesTo(attempt.finallyStart()) - distances.bytesTo(attempt.catchStart()));
        blockLength(attempt, distances.bytesTo(attempt.end()) - distances.bytesTo(attempt.finallyStart()));
        if (caught instanceof Operand.Register register) {
            out.u8(register.number());
        } else {
            out.string(caught instanceof Operand.Text name ? name.value() : "");
        }
    }

    private void function(FunctionHeader header) {
        out.string(header.name());
        out.u16(header.parameters().size());
        if (header.usesRegisters()) {
            out.u8(header.registerCount());
            int flags = 0;
            for (FunctionHeader.Flag flag : header.flags()) {
                flags |= flag.mask;
            }
            out.u16(flags);
        }
        for (FunctionHeader.Parameter parameter : header.parameters()) {
            if (header.usesRegisters()) {
                out.u8(parameter.register());
            }
            out.string(parameter.name());
        }
    }

    private void blockLength(Action action, int length) {
        out.u16(fit(action, length, 0xFFFF, "this block takes", "bytes"));
    }

    private static int fit(Action action, int amount, int most, String subject, String unit) {
        if (amount < 0 || amount > most) {
            throw new ActionException(action, subject + " " + amount + " " + unit + ", and SWF's limit is " + most);
        }
        return amount;
    }
}
