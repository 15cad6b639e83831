package io.swfscript.swf.media;

import io.swfscript.swf.tag.DefineSound;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns WAV and MP3 files into the assets of a movie. */
public final class Sounds {
    /**
     * How to store a sound. MP3 is never converted, so {@code mono} and {@code eightBits} apply to WAV alone.
     *
     * @param format one of {@link DefineSound}'s, or null for what suits the file
     */
    public record Options(@Nullable Integer format, boolean mono, boolean eightBits) {}

    private Sounds() {}

    public static DefineSound of(Bytes file, Options options, Allowance allowance) {
        boolean wav = WavDecoder.isWav(file.view());
        DefineSound mp3 = wav ? null : Mp3Frames.soundOf(file);
        if (options.format() != null && (options.format() == DefineSound.MP3) == wav) {
            throw new SwfException(
                    wav ? "a WAV file cannot be stored as MP3" : "an MP3 file can only be stored as MP3");
        }
        return mp3 != null ? mp3 : ofSamples(WavDecoder.decode(file.view(), allowance), options, allowance);
    }

    /** A rate that SWF lacks becomes the next one up, or the highest. */
    private static DefineSound ofSamples(WavDecoder.Samples source, Options options, Allowance allowance) {
        int rate = DefineSound.RATES.stream()
                .filter(each -> each + 1 >= source.rate())
                .findFirst()
                .orElse(44_100);
        float[][] channels = options.mono() ? new float[][] {mix(source.channels())} : source.channels();
        if (channels.length > 2) {
            throw new SwfException(
                    "the sound has " + channels.length + " channels, and SWF's limit is 2; make it mono");
        }
        boolean sixteenBits = source.bits() > 8 && !options.eightBits();
        double ratio = Math.abs(rate - source.rate()) <= 1 ? 1 : (rate == 5512 ? 5512.5 : rate) / source.rate();
        long count = Math.round(channels[0].length * ratio);
        // Resampling is slow, so this also stands in for its time.
        allowance.take(count * channels.length * 8);
        if (count > Integer.MAX_VALUE / 8) {
            throw new SwfException("the sound is too long");
        }
        Resampler resampler = new Resampler(ratio);
        ByteBuffer data = ByteBuffer.allocate((int) count * channels.length * (sixteenBits ? 2 : 1))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            for (float[] channel : channels) {
                double sample = resampler.sample(channel, i);
                if (sixteenBits) {
                    data.putShort((short) quantize(sample, 0x8000));
                } else {
                    data.put((byte) (quantize(sample, 0x80) + 0x80));
                }
            }
        }
        int format = Objects.requireNonNullElse(options.format(), DefineSound.UNCOMPRESSED);
        return new DefineSound(
                0, format, rate, sixteenBits, channels.length == 2, (int) count, Bytes.copyOf(data.array()));
    }

    private static float[] mix(float[][] channels) {
        float[] mixed = new float[channels[0].length];
        for (float[] channel : channels) {
            for (int i = 0; i < mixed.length; i++) {
                mixed[i] += channel[i] / channels.length;
            }
        }
        return mixed;
    }

    private static long quantize(double sample, int fullScale) {
        return Math.max(-fullScale, Math.min(fullScale - 1, Math.round(sample * fullScale)));
    }
}
