package io.swfscript.swf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.tag.DoAction;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.tag.UnknownTag;
import io.swfscript.swf.type.Compression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that the Flash authoring tool saved. */
@org.junit.jupiter.api.Tag("corpus")
class CorpusTest {
    private static final Path FOLDER = Path.of(System.getProperty("corpus"), "swf");

    /** The tags that we write, less those whose corpus files use ActionScript 3 or a password. */
    private static final Set<TagCode> MUST_DECODE = EnumSet.of(
            TagCode.DEFINE_SHAPE,
            TagCode.DEFINE_SHAPE_2,
            TagCode.DEFINE_SHAPE_3,
            TagCode.DEFINE_SHAPE_4,
            TagCode.DEFINE_MORPH_SHAPE,
            TagCode.DEFINE_MORPH_SHAPE_2,
            TagCode.DEFINE_SPRITE,
            TagCode.PLACE_OBJECT_2,
            TagCode.DEFINE_BUTTON,
            TagCode.DEFINE_BUTTON_2,
            TagCode.DEFINE_FONT,
            TagCode.DEFINE_FONT_2,
            TagCode.DEFINE_FONT_3,
            TagCode.DEFINE_TEXT,
            TagCode.DEFINE_TEXT_2,
            TagCode.DEFINE_EDIT_TEXT,
            TagCode.DEFINE_BITS_JPEG_2,
            TagCode.DEFINE_BITS_JPEG_3,
            TagCode.DEFINE_BITS_LOSSLESS,
            TagCode.DEFINE_BITS_LOSSLESS_2,
            TagCode.DEFINE_SOUND,
            TagCode.START_SOUND,
            TagCode.DO_ACTION,
            TagCode.DO_INIT_ACTION,
            TagCode.EXPORT_ASSETS,
            TagCode.IMPORT_ASSETS,
            TagCode.IMPORT_ASSETS_2,
            TagCode.METADATA,
            TagCode.SCRIPT_LIMITS,
            TagCode.FRAME_LABEL);

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".swf"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void survivesReadWriteAndRead(Path file) throws IOException {
        Movie movie = Movie.read(Files.readAllBytes(file));
        assertThat(Movie.read(movie.toBytes()), is(movie));
        for (Tag tag : movie.tags()) {
            assertThat(
                    tag.toString(),
                    !(tag instanceof UnknownTag unknown && MUST_DECODE.contains(TagCode.of(unknown.code()))));
            if (tag instanceof DoAction script) {
                assertThat(ActionBlock.assemble(script.actions().disassemble()), is(script.actions()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void damagedItIsReadOrRefusedCleanly(Path file) throws IOException {
        Movie movie = Movie.read(Files.readAllBytes(file));
        MovieReadTest.damage(
                new Movie(movie.version(), movie.stage(), movie.frameRate(), Compression.NONE, movie.tags()).toBytes(),
                200);
    }
}
