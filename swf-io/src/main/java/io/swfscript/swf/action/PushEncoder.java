package io.swfscript.swf.action;

import static io.swfscript.swf.action.CodeBuffer.LONGEST_OPERANDS;

import io.swfscript.swf.type.Feature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encodes pushes. One that is too long becomes several. With a pool, neighbors become one. */
final class PushEncoder {
    private static final int NONE = -1;

    private final CodeBuffer out;
    private final @Nullable ConstantPool pool;

    /** The offset of the Push that further values may join. */
    private int open = NONE;

    private Feature feature = Feature.BASIC;

    PushEncoder(CodeBuffer out, @Nullable ConstantPool pool) {
        this.out = out;
        this.pool = pool;
    }

    /** Returns how many actions it started. */
    int encode(Action.Push push) {
        int started = open == NONE || pool == null ? start() : 0;
        List<Operand> values = push.values();
        for (int i = 0; i < values.size(); i++) {
            Operand value = values.get(i);
            started += append(pool != null && value instanceof Operand.Text text ? pool.shortest(text) : value, push);
        }
        out.close(open);
        return started;
    }

    /** Call it for any other action, and for a label. */
    void interrupt() {
        open = NONE;
    }

    /** What the pushes so far need. */
    Feature requiredFeature() {
        return feature;
    }

    private int start() {
        open = out.position;
        out.header(Opcode.PUSH.code());
        feature = feature.and(Feature.ACTIONS_4);
        return 1;
    }

    private int append(Operand value, Action.Push push) {
        int before = out.position;
        write(value);
        feature = feature.and(value.requiredFeature());
        if (out.lengthFrom(open) <= LONGEST_OPERANDS) {
            return 0;
        }
        int size = out.position - before;
        if (size > LONGEST_OPERANDS) {
            throw new ActionException(
                    push, "this string takes " + (size - 2) + " bytes, and SWF's limit is " + (LONGEST_OPERANDS - 2));
        }
        out.position = before;
        out.close(open);
        int started = start();
        write(value);
        return started;
    }

    private void write(Operand value) {
        if (value instanceof Operand.Text text) {
            out.u8(0);
            out.string(text.value());
        } else if (value instanceof Operand.Single single) {
            out.u8(1);
            out.u32(Float.floatToIntBits(single.value()));
        } else if (value instanceof Operand.Register register) {
            out.u8(4);
            out.u8(register.number());
        } else if (value instanceof Operand.Real real) {
            // Each half is little-endian, but the high half comes first.
            long bits = Double.doubleToLongBits(real.value());
            out.u8(6);
            out.u32((int) (bits >> 32));
            out.u32((int) bits);
        } else if (value instanceof Operand.Int integer) {
            out.u8(7);
            out.u32(integer.value());
        } else if (value instanceof Operand.Constant constant) {
            out.u8(constant.index() > 0xFF ? 9 : 8);
            out.u8(constant.index());
            if (constant.index() > 0xFF) {
                out.u8(constant.index() >> 8);
            }
        } else if (value == Operand.Special.NULL || value == Operand.Special.UNDEFINED) {
            out.u8(value == Operand.Special.NULL ? 2 : 3);
        } else {
            out.u8(5);
            out.u8(value == Operand.Special.TRUE ? 1 : 0);
        }
    }
}
