package io.swfscript.swf.media;

import io.swfscript.swf.tag.DefineSound;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the audio frames out of an MP3 file, leaving its tags behind. */
final class Mp3Frames {
    private static final int[] MPEG_1_KILOBITS = {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0};
    private static final int[] MPEG_2_KILOBITS = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0};
    private static final int[] MPEG_1_RATES = {44_100, 48_000, 32_000, 0};
    private static final int ID3_HEADER = 10;

    /** The header of a Layer III frame. */
    private record Frame(boolean mpeg1, int rate, boolean stereo, int length) {
        int samples() {
            return mpeg1 ? 1152 : 576;
        }
    }

    private Mp3Frames() {}

    static DefineSound soundOf(Bytes file) {
        byte[] bytes = file.toArray();
        ByteArrayOutputStream audio = new ByteArrayOutputStream();
        // The number of samples to skip at the start.
        audio.writeBytes(new byte[2]);
        Frame first = null;
        int samples = 0;
        int expectedAt = -1;
        for (int at = 0; at < bytes.length; ) {
            Frame frame = frameAt(bytes, at);
            // Bytes in a tag can look like a header, so one that does not follow a frame must be followed by one.
            boolean credible = frame != null
                    && at + frame.length() <= bytes.length
                    && (at == expectedAt
                            || at + frame.length() == bytes.length
                            || frameAt(bytes, at + frame.length()) != null);
            if (frame == null || !credible) {
                at += Math.max(1, tagLength(bytes, at));
                continue;
            }
            if (first != null && (frame.rate() != first.rate() || frame.stereo() != first.stereo())) {
                throw new SwfException("the MP3 file changes its sample rate or its channels along the way");
            }
            if (first != null || !isIndex(bytes, at, frame)) {
                audio.write(bytes, at, frame.length());
                samples += frame.samples();
            }
            first = first != null ? first : frame;
            at += frame.length();
            expectedAt = at;
        }
        if (first == null || samples == 0) {
            throw new SwfException("this is neither a WAV file nor an MP3 file");
        }
        if (!DefineSound.RATES.contains(first.rate())) {
            throw new SwfException("the MP3 file's sample rate is " + first.rate()
                    + " Hz, and SWF has only 11025, 22050 and 44100 Hz");
        }
        return new DefineSound(
                0, DefineSound.MP3, first.rate(), true, first.stereo(), samples, Bytes.copyOf(audio.toByteArray()));
    }

    private static @Nullable Frame frameAt(byte[] bytes, int at) {
        int header = at + 4 <= bytes.length ? ByteBuffer.wrap(bytes).getInt(at) : 0;
        int version = header >> 19 & 3;
        if (header >>> 21 != 0x7FF || version == 1 || (header >> 17 & 3) != 1) {
            return null;
        }
        boolean mpeg1 = version == 3;
        int kilobits = (mpeg1 ? MPEG_1_KILOBITS : MPEG_2_KILOBITS)[header >> 12 & 15];
        int rate = MPEG_1_RATES[header >> 10 & 3] / (mpeg1 ? 1 : version == 2 ? 2 : 4);
        return kilobits == 0 || rate == 0
                ? null
                : new Frame(
                        mpeg1,
                        rate,
                        (header >> 6 & 3) != 3,
                        (mpeg1 ? 144_000 : 72_000) * kilobits / rate + (header >> 9 & 1));
    }

    /** The length of an ID3v2 tag, which has seven bits in each byte; else 0. */
    private static int tagLength(byte[] bytes, int at) {
        if (at + ID3_HEADER > bytes.length || !hasText(bytes, at, "ID3")) {
            return 0;
        }
        return ID3_HEADER
                + IntStream.range(at + 6, at + ID3_HEADER)
                        .map(i -> bytes[i] & 0x7F)
                        .reduce(0, (sum, digit) -> sum << 7 | digit);
    }

    /** Encoders put the table for seeking in a first frame that holds no sound. */
    private static boolean isIndex(byte[] bytes, int at, Frame frame) {
        int afterSideInformation = at + 4 + (frame.mpeg1() ? (frame.stereo() ? 32 : 17) : (frame.stereo() ? 17 : 9));
        return hasText(bytes, afterSideInformation, "Xing")
                || hasText(bytes, afterSideInformation, "Info")
                || hasText(bytes, at + 36, "VBRI");
    }

    private static boolean hasText(byte[] bytes, int at, String text) {
        return at + text.length() <= bytes.length
                && IntStream.range(0, text.length()).allMatch(i -> bytes[at + i] == text.charAt(i));
    }
}
