package io.swfscript.swf.action;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.swf.type.Bytes;
import java.util.Arrays;

/** Bytecode that is being written. The position may go back, to write something again. */
final class CodeBuffer {
    /** An action's code and the length of its operands. */
    static final int HEADER = 3;

    static final int LONGEST_OPERANDS = 0xFFFF;

    int position;
    private byte[] code;

    CodeBuffer(int capacity) {
        code = new byte[capacity];
    }

    /** Starts an action that has operands. */
    void header(int actionCode) {
        u8(actionCode);
        u16(0);
    }

    /** The length of the operands so far of the action at {@code start}. */
    int lengthFrom(int start) {
        return position - start - HEADER;
    }

    /** Makes the action at {@code start} end here. */
    void close(int start) {
        int length = lengthFrom(start);
        code[start + 1] = (byte) length;
        code[start + 2] = (byte) (length >> 8);
    }

    void string(String text) {
        bytes(text.getBytes(UTF_8));
        u8(0);
    }

    void bytes(byte[] bytes) {
        reserve(bytes.length);
        System.arraycopy(bytes, 0, code, position, bytes.length);
        position += bytes.length;
    }

    void u8(int value) {
        reserve(1);
        code[position++] = (byte) value;
    }

    void u16(int value) {
        u8(value);
        u8(value >> 8);
    }

    void u32(int value) {
        u16(value);
        u16(value >> 16);
    }

    /** What lies before the position. */
    Bytes toBytes() {
        return Bytes.copyOf(code, 0, position);
    }

    private void reserve(int length) {
        if (length > code.length - position) {
            code = Arrays.copyOf(code, Math.max(Math.addExact(position, length), 2 * code.length));
        }
    }
}
