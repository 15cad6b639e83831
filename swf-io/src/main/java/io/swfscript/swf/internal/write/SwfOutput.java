package io.swfscript.swf.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing buffer of little-endian integers and big-endian bit fields. */
final class SwfOutput {
    static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private byte[] buffer;
    private int size;
    private long pendingBits;
    private int pendingBitCount;

    SwfOutput(int capacity) {
        buffer = new byte[capacity];
    }

    /** The width of the smallest signed field that holds {@code value}. Zero needs no bits. */
    static int signedBits(int value) {
        return value == 0 ? 0 : Integer.SIZE + 1 - Integer.numberOfLeadingZeros(value < 0 ? ~value : value);
    }

    static int signedBits(int a, int b) {
        return Math.max(signedBits(a), signedBits(b));
    }

    static int signedBits(int a, int b, int c, int d) {
        return Math.max(signedBits(a, b), signedBits(c, d));
    }

    static int bit(int mask, boolean set) {
        return set ? mask : 0;
    }

    static int unsignedBits(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }

    /** Appends the low {@code count} bits of {@code value}. A run of bit fields must end with {@link #align}. */
    void bits(int count, int value) {
        pendingBits = pendingBits << count | (value & ((1L << count) - 1));
        pendingBitCount += count;
        if (pendingBitCount >= Integer.SIZE) {
            pendingBitCount -= Integer.SIZE;
            putHighBytes((int) (pendingBits >>> pendingBitCount), Integer.BYTES);
        }
    }

    void flag(boolean set) {
        bits(1, set ? 1 : 0);
    }

    void align() {
        if (pendingBitCount > 0) {
            int word = (int) pendingBits << (Integer.SIZE - pendingBitCount);
            putHighBytes(word, (pendingBitCount + Byte.SIZE - 1) / Byte.SIZE);
            pendingBitCount = 0;
        }
    }

    /** Writing all four bytes is quicker than a loop. Those past {@code count} are written over later. */
    private void putHighBytes(int word, int count) {
        reserve(Integer.BYTES);
        buffer[size] = (byte) (word >> 24);
        buffer[size + 1] = (byte) (word >> 16);
        buffer[size + 2] = (byte) (word >> 8);
        buffer[size + 3] = (byte) word;
        size += count;
    }

    void u8(int value) {
        reserve(1);
        buffer[size++] = (byte) value;
    }

    void u16(int value) {
        reserve(2);
        setU16(size, value);
        size += 2;
    }

    void u32(int value) {
        reserve(4);
        setU32(size, value);
        size += 4;
    }

    void optionalU16(@Nullable Integer value) {
        if (value != null) {
            u16(value);
        }
    }

    void f32(float value) {
        u32(Float.floatToIntBits(value));
    }

    void bytes(Bytes bytes) {
        reserve(bytes.size());
        bytes.view().get(buffer, size, bytes.size());
        size += bytes.size();
    }

    void string(String text) {
        bytes(text.getBytes(UTF_8));
        u8(0);
    }

    void bytes(byte[] bytes) {
        bytes(bytes, bytes.length);
    }

    void bytes(byte[] bytes, int length) {
        reserve(length);
        System.arraycopy(bytes, 0, buffer, size, length);
        size += length;
    }

    void setU16(int position, int value) {
        buffer[position] = (byte) value;
        buffer[position + 1] = (byte) (value >> 8);
    }

    void setU32(int position, int value) {
        setU16(position, value);
        setU16(position + 2, value >> 16);
    }

    /** Opens a gap of {@code length} bytes at {@code position}. */
    void insert(int position, int length) {
        reserve(length);
        System.arraycopy(buffer, position, buffer, position + length, size - position);
        size += length;
    }

    int size() {
        return size;
    }

    /** The bytes written so far and what room is left, without a copy. */
    byte[] buffer() {
        return buffer;
    }

    byte[] toBytes() {
        return Arrays.copyOf(buffer, size);
    }

    private void reserve(int length) {
        if (length > buffer.length - size) {
            grow((long) size + length);
        }
    }

    private void grow(long needed) {
        if (needed > LARGEST_ARRAY) {
            throw tooLarge();
        }
        buffer = Arrays.copyOf(buffer, (int) Math.min(LARGEST_ARRAY, Math.max(needed, 2L * buffer.length)));
    }

    static SwfException tooLarge() {
        return new SwfException("the movie is larger than the limit of 2 GiB");
    }
}
