package io.swfscript.swf.internal.write;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.swfscript.swf.Movie;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.Metadata;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.ShowFrame;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.tag.UnknownTag;
import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.Rect;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

/** The JDK's zlib is the judge, and checks the Adler-32 sum too. */
class CompressionTest {
    private static byte[] bytesOf(List<Tag> tags, Compression compression) {
        return new Movie(9, Rect.ofPixels(0, 0, 99, 99), 12, compression, tags).toBytes();
    }

    private static byte[] bodyOf(byte[] file) throws IOException {
        InputStream body = new ByteArrayInputStream(file, 8, file.length);
        return (file[0] == 'C' ? new InflaterInputStream(body) : body).readAllBytes();
    }

    /** Artwork of every size, texts, and runs of frames. */
    private static List<Tag> randomTags(Random random) {
        List<Tag> tags = new ArrayList<>();
        for (int stretch = random.nextInt(60); stretch >= 0; stretch--) {
            byte[] body = new byte[random.nextInt(1 << random.nextInt(17))];
            int alphabet = 1 << random.nextInt(9);
            for (int i = 0; i < body.length; i++) {
                body[i] = (byte) random.nextInt(alphabet);
            }
            tags.add(new UnknownTag(
                    random.nextInt(4) == 0 ? TagCode.DEFINE_TEXT.number() : 200 + random.nextInt(800),
                    Bytes.copyOf(body)));
            for (int i = random.nextInt(5) == 0 ? random.nextInt(3000) : 0; i > 0; i--) {
                tags.add(
                        i % 20 == 0
                                ? new ShowFrame()
                                : new PlaceObject(
                                        i % 20, true, null, Appearance.of(Matrix.translation(random.nextInt(50), i))));
            }
        }
        return tags;
    }

    @Test
    void anyMovieInflatesToItsPlainBytesAndIsTheSameEveryTime() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            List<Tag> tags = randomTags(random);
            Compression compression = Compression.zlib(round % 10);
            byte[] first = bytesOf(tags, compression);
            assertArrayEquals(bodyOf(bytesOf(tags, Compression.NONE)), bodyOf(first), "round " + round);
            for (int again = 0; again < 3; again++) {
                assertArrayEquals(first, bytesOf(tags, compression), "round " + round);
            }
            tags.add(random.nextInt(tags.size()), new Metadata("x".repeat(round)));
            assertArrayEquals(
                    bodyOf(bytesOf(tags, Compression.NONE)), bodyOf(bytesOf(tags, compression)), "round " + round);
        }
    }

    @Test
    void piecesAddAtMostFivePerCent() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 20; round++) {
            List<Tag> tags = randomTags(random);
            Deflater whole = new Deflater();
            whole.setInput(bodyOf(bytesOf(tags, Compression.NONE)));
            whole.finish();
            double size = 8 + whole.deflate(new byte[1 << 22]);
            whole.end();
            assertThat(bytesOf(tags, Compression.DEFAULT).length / size, lessThan(1.05));
        }
    }

    @Test
    void aTextOfAnotherLengthChangesOnlyThePiecesNextToIt() {
        List<Tag> tags = new ArrayList<>();
        Random random = new Random(3);
        IntStream.range(0, 20_000)
                .forEach(i -> tags.add(
                        new PlaceObject(1, true, null, Appearance.of(Matrix.translation(random.nextInt(999), i)))));
        Set<ByteBuffer> before = piecesOf(tags);
        tags.add(5000, new Metadata("another name"));
        Set<ByteBuffer> changed = piecesOf(tags);
        changed.removeAll(before);
        assertThat(before.size(), greaterThan(3));
        assertThat(changed.size(), lessThan(4));
    }

    private static Set<ByteBuffer> piecesOf(List<Tag> tags) {
        SwfOutput out = new SwfOutput(16);
        out.u32(0);
        new TagWriter(out, 9).tags(tags);
        Set<ByteBuffer> pieces = new HashSet<>();
        int from = 0;
        for (int to : Pieces.endsOf(out.buffer(), 4, out.size())) {
            pieces.add(ByteBuffer.wrap(out.buffer(), from, to - from));
            from = to;
        }
        return pieces;
    }

    @Test
    void onlyPiecesThatRecurAreKeptAndNotMoreThanFit() {
        DeflatedPieces cache = new DeflatedPieces(10_000);
        List<Integer> deflated = new ArrayList<>();
        IntConsumer ask = number -> cache.get(
                DeflatedPieces.Piece.of(ByteBuffer.allocate(1000).putInt(number).array(), 0, 1000, 6), piece -> {
                    deflated.add(number);
                    return new DeflatedPieces.Deflated(new byte[1], 1000, 0);
                });
        IntStream.of(0, 0, 0).forEach(ask);
        IntStream.range(1, 100).forEach(ask);
        ask.accept(0);
        assertThat(Collections.frequency(deflated, 0), is(2));
        IntStream.range(1, 100).forEach(ask);
        ask.accept(0);
        assertThat(Collections.frequency(deflated, 0), is(3));
    }
}
