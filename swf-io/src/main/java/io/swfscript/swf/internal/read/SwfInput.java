package io.swfscript.swf.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a file, read as little-endian integers and big-endian bit fields. Reading past its end is {@link
 * Malformed}.
 */
final class SwfInput {
    private final byte[] data;
    private final int end;
    private final String subject;
    private final Allowance allowance;
    private int position;
    private int bitsLeft;

    SwfInput(byte[] data, int start, int end, String subject, Allowance allowance) {
        this.data = data;
        this.position = start;
        this.end = end;
        this.subject = subject;
        this.allowance = allowance;
    }

    /** The next {@code length} bytes as a stretch of their own. */
    SwfInput slice(long length, String what) {
        if (length < 0 || length > remaining()) {
            throw new Malformed(
                    what + " claims " + length + " bytes, but " + subject + " has only " + remaining() + " left");
        }
        bitsLeft = 0;
        position += (int) length;
        return new SwfInput(data, position - (int) length, position, what, allowance);
    }

    /** A part of this stretch that needs no name of its own. */
    SwfInput slice(long length) {
        return slice(length, "a part of " + subject);
    }

    SwfInput copy() {
        return new SwfInput(data, position, end, subject, allowance);
    }

    Malformed malformed(String problem) {
        return new Malformed(subject + " " + problem);
    }

    /** Counts the memory of what is about to be made. */
    void take(long bytes) {
        try {
            allowance.take(bytes);
        } catch (SwfException e) {
            throw new Malformed("in " + subject + ", " + e.getMessage());
        }
    }

    int position() {
        return position;
    }

    int remaining() {
        return end - position;
    }

    int u8() {
        if (position >= end) {
            throw malformed("ends too early");
        }
        bitsLeft = 0;
        return data[position++] & 0xFF;
    }

    int u16() {
        return u8() | u8() << 8;
    }

    int s16() {
        return (short) u16();
    }

    int u32() {
        return u16() | u16() << 16;
    }

    float f32() {
        return Float.intBitsToFloat(u32());
    }

    @Nullable
    Integer u16If(boolean present) {
        return present ? u16() : null;
    }

    int bits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            if (bitsLeft == 0) {
                u8();
                bitsLeft = Byte.SIZE;
            }
            value = value << 1 | (data[position - 1] >> --bitsLeft & 1);
        }
        return value;
    }

    int signedBits(int count) {
        return count == 0 ? 0 : bits(count) << (Integer.SIZE - count) >> (Integer.SIZE - count);
    }

    boolean flag() {
        return bits(1) != 0;
    }

    void align() {
        bitsLeft = 0;
    }

    <T> List<T> list(int count, Supplier<T> element) {
        take(48L * count);
        List<T> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            elements.add(element.get());
        }
        return elements;
    }

    /** Up to a zero byte. */
    String string() {
        int start = position;
        while (u8() != 0) {
            // Only the end is wanted.
        }
        return decode(start, position - 1);
    }

    /** All that is left, less any zero bytes at its end. */
    String restAsString() {
        int last = end;
        while (last > position && data[last - 1] == 0) {
            last--;
        }
        String text = decode(position, last);
        position = end;
        return text;
    }

    private String decode(int from, int to) {
        take(2L * (to - from));
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(data, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new SwfException("the string is in an unknown code page");
        }
    }

    Bytes rest() {
        take(remaining());
        int start = position;
        position = end;
        return Bytes.copyOf(data, start, end);
    }
}
