package io.swfscript.swf.media;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.SwfException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK writes the WAV files, and Transform SWF reads the samples back out of a movie. */
class SoundsTest {
    private static final Sounds.Options AS_IT_IS = new Sounds.Options(null, false, false);

    /** A tenth of a second of a sine at half of full scale, in the first channel alone. */
    private static Bytes wav(int rate, int bits, int channels, double hertz) throws IOException {
        int count = rate / 10;
        ByteBuffer floats = ByteBuffer.allocate(4 * count * channels).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, count)
                .forEach(i ->
                        floats.putFloat(4 * i * channels, (float) (0.5 * Math.sin(2 * Math.PI * hertz * i / rate))));
        AudioFormat exact =
                new AudioFormat(AudioFormat.Encoding.PCM_FLOAT, rate, 32, channels, 4 * channels, rate, false);
        AudioInputStream sound = new AudioInputStream(new ByteArrayInputStream(floats.array()), exact, count);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        AudioSystem.write(
                bits == 32
                        ? sound
                        : AudioSystem.getAudioInputStream(
                                new AudioFormat(rate, bits, channels, bits > 8, false), sound),
                AudioFileFormat.Type.WAVE,
                file);
        return Bytes.copyOf(file.toByteArray());
    }

    private static com.flagstone.transform.sound.DefineSound embedded(Bytes file, Sounds.Options options)
            throws Exception {
        Symbol sound = Symbol.of(Sounds.of(file, options, bytes -> {}));
        var movie = new com.flagstone.transform.Movie();
        movie.decodeFromStream(new ByteArrayInputStream(new MovieBuilder()
                .build(new TimelineBuilder().define(sound).build())
                .toBytes()));
        return (com.flagstone.transform.sound.DefineSound) movie.getObjects().get(1);
    }

    private static void assertTone(
            com.flagstone.transform.sound.DefineSound sound,
            double rate,
            double hertz,
            double level,
            double tolerance) {
        ByteBuffer data = ByteBuffer.wrap(sound.getSound()).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(data.limit(), is(sound.getSampleCount() * sound.getChannelCount() * sound.getSampleSize()));
        assertThat((double) sound.getSampleCount(), closeTo(rate / 10, 1));
        for (int i = 50; i < sound.getSampleCount() - 50; i++) {
            int at = i * sound.getChannelCount();
            double sample = sound.getSampleSize() == 2
                    ? data.getShort(2 * at) / 32768.0
                    : ((data.get(at) & 0xFF) - 128) / 128.0;
            assertThat(sample, closeTo(level * Math.sin(2 * Math.PI * hertz * i / rate), tolerance));
        }
    }

    @ParameterizedTest
    @CsvSource({
        // The JDK scales to 127 and truncates, which alone is up to two steps of 8 bits.
        "22050, 8, 22050, 0.016",
        "44100, 16, 44100, 0.0001",
        "11025, 24, 11025, 0.0001",
        "44100, 32, 44100, 0.0001",
        "8000, 16, 11025, 0.002",
        "48000, 16, 44100, 0.002",
        "4000, 16, 5512.5, 0.002"
    })
    void aToneKeepsItsPitchAndLevel(int rate, int bits, double swfRate, double tolerance) throws Exception {
        var sound = embedded(wav(rate, bits, 2, 440), AS_IT_IS);
        assertThat(
                List.of(sound.getRate(), sound.getChannelCount(), sound.getSampleSize()),
                contains((int) swfRate, 2, bits == 8 ? 1 : 2));
        assertTone(sound, swfRate, 440, 0.5, tolerance);
    }

    @Test
    void monoAveragesTheChannelsAndEightBitsAreUnsigned() throws Exception {
        var sound = embedded(wav(22050, 16, 2, 440), new Sounds.Options(null, true, true));
        assertThat(List.of(sound.getChannelCount(), sound.getSampleSize()), contains(1, 1));
        assertTone(sound, 22050, 440, 0.25, 0.005);
    }

    @Test
    void whatTheLowerRateCannotHoldIsRemovedRatherThanFolded() throws Exception {
        assertTone(embedded(wav(96000, 16, 1, 30_000), AS_IT_IS), 44100, 0, 0, 0.005);
    }

    /** A silent frame of MPEG-1 Layer III. */
    private static String frame(String header, int length, String atSideInformationsEnd) {
        return (header + "00".repeat(32) + atSideInformationsEnd + "00".repeat(length)).substring(0, 2 * length);
    }

    @Test
    void anMp3LosesItsTagsAndKeepsItsFramesOfAnyBitRate() throws Exception {
        String audio = frame("fffb9000", 417, "") + frame("fffb5200", 209, "") + frame("fffbe000", 1044, "");
        String id3v2 = "494433030000" + "00000004" + "fffb9000";
        String id3v1 = "544147" + "20".repeat(125);
        var sound = embedded(
                Bytes.copyOf(HexFormat.of().parseHex(id3v2 + frame("fffb9000", 417, "58696e67") + audio + id3v1)),
                AS_IT_IS);
        assertThat(
                List.of(sound.getRate(), sound.getChannelCount(), sound.getSampleCount()),
                contains(44100, 2, 3 * 1152));
        assertThat(HexFormat.of().formatHex(sound.getSound()), is("0000" + audio));
    }

    @Test
    void whatCannotBeStoredIsNamed() throws IOException {
        Bytes studio =
                Bytes.copyOf(HexFormat.of().parseHex(frame("fffb9400", 384, "").repeat(2)));
        assertThat(
                assertThrows(SwfException.class, () -> embedded(studio, AS_IT_IS))
                        .getMessage(),
                containsString("48000 Hz"));
        Bytes half = Bytes.copyOf(wav(8000, 16, 1, 440).toArray(), 0, 500);
        assertThat(
                assertThrows(SwfException.class, () -> embedded(half, AS_IT_IS)).getMessage(),
                containsString("cut short"));
        assertThat(
                assertThrows(SwfException.class, () -> embedded(Bytes.copyOf(new byte[99]), AS_IT_IS))
                        .getMessage(),
                containsString("neither"));
    }
}
