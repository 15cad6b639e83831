package io.swfscript.swf.media;

import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.SwfException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Decodes uncompressed WAV: integers of 8 to 32 bits, and floats. */
final class WavDecoder {
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xFFFE;

    /** Each channel's samples, from -1 to 1. */
    static final class Samples {
        private final int rate;
        private final int bits;
        private final float[][] channels;

        Samples(int rate, int bits, float[][] channels) {
            this.rate = rate;
            this.bits = bits;
            this.channels = channels;
        }

        int rate() {
            return rate;
        }

        int bits() {
            return bits;
        }

        float[][] channels() {
            return channels;
        }
    }

    private WavDecoder() {}

    static boolean isWav(ByteBuffer file) {
        return file.limit() >= 12
                && nameAt(file, 0).equals("RIFF")
                && nameAt(file, 8).equals("WAVE");
    }

    static Samples decode(ByteBuffer file, Allowance allowance) {
        ByteBuffer format = chunk(file, "fmt ");
        if (format.limit() < 16) {
            throw new SwfException("the WAV file's format is cut short");
        }
        int declared = format.getShort(0) & 0xFFFF;
        int encoding = declared == EXTENSIBLE && format.limit() >= 26 ? format.getShort(24) & 0xFFFF : declared;
        int channelCount = format.getShort(2);
        int bytes = (format.getShort(14) + 7) / 8;
        if (!(encoding == PCM && bytes >= 1 && bytes <= 4) && !(encoding == FLOAT && (bytes == 4 || bytes == 8))) {
            throw new SwfException("the WAV file is in encoding " + encoding + " with " + format.getShort(14)
                    + " bits; save it as PCM or float");
        }
        if (channelCount < 1 || format.getInt(4) < 1) {
            throw new SwfException("the WAV file has no channels or no sample rate");
        }
        ByteBuffer data = chunk(file, "data");
        int count = data.limit() / (bytes * channelCount);
        allowance.take(4L * count * channelCount);
        float[][] channels = new float[channelCount][count];
        for (int i = 0; i < count; i++) {
            for (float[] channel : channels) {
                channel[i] = encoding == FLOAT
                        ? (bytes == 4 ? data.getFloat() : (float) data.getDouble())
                        : integerSample(data, bytes);
            }
        }
        return new Samples(format.getInt(4), 8 * bytes, channels);
    }

    /** Only samples of one byte are unsigned. */
    private static float integerSample(ByteBuffer data, int bytes) {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value >>> 8 | data.get() << 24;
        }
        return (bytes == 1 ? value ^ Integer.MIN_VALUE : value) * 0x1p-31f;
    }

    private static ByteBuffer chunk(ByteBuffer file, String name) {
        for (long at = 12; at + 8 <= file.limit(); ) {
            long length = Integer.toUnsignedLong(file.getInt((int) at + 4));
            long left = file.limit() - at - 8;
            if (nameAt(file, (int) at).equals(name)) {
                // A program that writes to a pipe cannot go back, and leaves a length near the largest.
                if (length > left && length < 0x7FFF_0000L) {
                    throw new SwfException(
                            "the WAV file is cut short: it claims " + length + " bytes, but has " + left);
                }
                return file.slice((int) at + 8, (int) Math.min(length, left)).order(ByteOrder.LITTLE_ENDIAN);
            }
            at += 8 + length + length % 2;
        }
        throw new SwfException("the WAV file has no '" + name.strip() + "' chunk");
    }

    private static String nameAt(ByteBuffer file, int at) {
        return StandardCharsets.ISO_8859_1.decode(file.slice(at, 4)).toString();
    }
}
