package io.swfscript.swf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.Timeline;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.type.Compression;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class MovieTest {
    private static final Timeline BLANK = new TimelineBuilder().showFrames(2).build();

    @Test
    void theFileIsHeaderTagsAndEnd() throws IOException {
        Movie movie = new MovieBuilder().frameRate(12.5).build(BLANK);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        movie.writeTo(out);
        assertThat(
                HexFormat.of().formatHex(out.toByteArray()),
                is("465753" + "01" + "1b000000" + "7800055f00000fa000" + "800c" + "0200" + "4000" + "4000" + "0000"));
    }

    @Test
    void compressionKeepsTheFirstEightBytesPlain() throws IOException {
        byte[] plain = new MovieBuilder().versions(6, 6).build(BLANK).toBytes();
        byte[] packed =
                new MovieBuilder().compression(Compression.DEFAULT).build(BLANK).toBytes();
        assertThat((char) packed[0], is('C'));
        assertArrayEquals(Arrays.copyOfRange(plain, 1, 8), Arrays.copyOfRange(packed, 1, 8));
        assertArrayEquals(
                Arrays.copyOfRange(plain, 8, plain.length),
                new InflaterInputStream(new ByteArrayInputStream(packed, 8, packed.length)).readAllBytes());
    }

    @Test
    void aMovieCannotBeChanged() {
        Movie movie = new MovieBuilder().build(BLANK);
        movie.toBytes()[0] = 0;
        assertThrows(UnsupportedOperationException.class, () -> movie.tags().clear());
        assertThat(movie.toBytes()[0], is((byte) 'F'));
        assertThat(movie, is(new MovieBuilder().build(BLANK)));
    }

    @Test
    void aSymbolGetsItsIdFromEachMovie() {
        Shape shape = new ShapeBuilder().lineTo(1, 1).build();
        Symbol shared = Symbol.of(shape);
        Movie first =
                new MovieBuilder().build(new TimelineBuilder().define(shared).build());
        Movie second = new MovieBuilder()
                .build(new TimelineBuilder()
                        .define(Symbol.of(BLANK))
                        .define(shared)
                        .build());
        assertThat(first.tags(), hasItem(new DefineShape(1, shape)));
        assertThat(second.tags(), hasItem(new DefineShape(2, shape)));
    }
}
