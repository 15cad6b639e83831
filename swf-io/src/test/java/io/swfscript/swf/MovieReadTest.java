package io.swfscript.swf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.emptyString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.swf.tag.DefineBitsLossless;
import io.swfscript.swf.tag.FrameLabel;
import io.swfscript.swf.tag.ShowFrame;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.UnknownTag;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

class MovieReadTest {
    private static final Rect STAGE = Rect.ofPixels(0, 0, 10, 10);

    private static byte[] fileOf(Compression compression, Tag... tags) {
        return new Movie(8, STAGE, 12, compression, List.of(tags)).toBytes();
    }

    private static String refusal(byte[] file) {
        return assertThrows(SwfException.class, () -> Movie.read(file)).getMessage();
    }

    private static byte[] withLength(byte[] file, int length) {
        return ByteBuffer.wrap(file.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(4, length)
                .array();
    }

    /** Whatever is changed, reading gives a movie that can be written and read again, or a SwfException. */
    static void damage(byte[] file, int rounds) {
        Random random = new Random(file.length);
        for (int round = 0; round < rounds; round++) {
            byte[] damaged = file.clone();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                damaged[8 + random.nextInt(file.length - 8)] = (byte) random.nextInt(256);
            }
            try {
                Movie.read(Movie.read(damaged, Allowance.of(1 << 24)).toBytes());
            } catch (SwfException refused) {
                assertThat(refused.getMessage(), not(emptyString()));
            }
        }
    }

    @Test
    void generatedMoviesComeBackEqual() {
        for (int seed = 0; seed < 300; seed++) {
            Movie movie = new RandomMovies(seed).movie();
            assertThat("seed " + seed, Movie.read(movie.toBytes()).tags(), is(movie.tags()));
            assertThat("seed " + seed, Movie.read(movie.toBytes()), is(movie));
            damage(new Movie(movie.version(), STAGE, 1, Compression.NONE, movie.tags()).toBytes(), 10);
        }
    }

    @Test
    void lzmaIsRead() throws IOException {
        byte[] plain = fileOf(Compression.NONE, new FrameLabel("packed", false), new ShowFrame());
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        LZMA2Options options = new LZMA2Options();
        int properties;
        try (LZMAOutputStream out = new LZMAOutputStream(body, options, true)) {
            out.write(plain, 8, plain.length - 8);
            properties = out.getProps();
        }
        ByteBuffer file = ByteBuffer.allocate(17 + body.size()).order(ByteOrder.LITTLE_ENDIAN);
        file.put(plain, 0, 8)
                .put(0, (byte) 'Z')
                .putInt(body.size())
                .put((byte) properties)
                .putInt(options.getDictSize())
                .put(body.toByteArray());
        assertThat(Movie.read(file.array()).tags(), contains(new FrameLabel("packed", false), new ShowFrame()));
    }

    @Test
    void aTagThatTheModelLacksIsKeptAndASoundBlockGetsTheLongHeader() {
        Tag block = new UnknownTag(19, Bytes.copyOf(new byte[] {7}));
        Tag label = new UnknownTag(43, Bytes.copyOf(new byte[] {(byte) 0xE9, 0}));
        byte[] file = fileOf(Compression.NONE, block, label);
        assertThat(HexFormat.of().formatHex(file), containsString("ff04" + "01000000" + "07"));
        assertThat(Movie.read(file).tags(), contains(block, label));
    }

    @Test
    void everyTruncationIsRefused() {
        for (Compression compression : List.of(Compression.NONE, Compression.DEFAULT)) {
            byte[] file = fileOf(compression, new FrameLabel("a", false), new ShowFrame());
            for (int length = 0; length < file.length; length++) {
                assertThat(
                        refusal(Arrays.copyOf(file, length)),
                        anyOf(
                                containsString("cut short"),
                                containsString("ends too early"),
                                containsString("not a SWF")));
            }
        }
    }

    @Test
    void liesAreNamed() {
        byte[] plain = fileOf(Compression.NONE, new ShowFrame());
        byte[] packed = fileOf(Compression.DEFAULT, new ShowFrame());
        assertThat(refusal(withLength(plain, plain.length - 2)), containsString("stops before its End tag"));
        assertThat(refusal(withLength(packed, 12)), containsString("expands past the 12 bytes"));
        assertThat(refusal(withLength(packed, 2_000_000_000)), containsString("memory limit"));
        plain[plain.length - 4] |= 9;
        assertThat(refusal(plain), containsString("claims 9 bytes"));
    }

    @Test
    void anImageMustHoldWhatItDeclaresAndFitTheLimit() throws IOException {
        ByteArrayOutputStream zeros = new ByteArrayOutputStream();
        try (OutputStream out = new java.util.zip.DeflaterOutputStream(zeros)) {
            out.write(new byte[400]);
        }
        IntFunction<byte[]> square = side -> fileOf(
                Compression.NONE,
                new DefineBitsLossless(
                        1, DefineBitsLossless.Format.RGB_32, false, side, side, 0, Bytes.copyOf(zeros.toByteArray())));
        assertThat(Movie.read(square.apply(10)).tags(), hasSize(1));
        assertThat(refusal(square.apply(9)), containsString("expands past"));
        assertThat(refusal(square.apply(11)), containsString("does not hold"));
        assertThat(refusal(square.apply(60_000)), containsString("memory limit"));
    }
}
