package io.swfscript.sswf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import io.swfscript.swf.tag.DefineBitsLossless;
import io.swfscript.testing.Fixtures;
import io.swfscript.testing.Scripts;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files in scripts: where they may come from, and that a change to them shows. */
class AssetsTest {
    private static final String SCRIPT = "sequence { image { lossless: picture }; }";

    @TempDir
    Path folder;

    private static int widthOf(Object movie) {
        return ((Movie) movie)
                .tags().stream()
                        .filter(DefineBitsLossless.class::isInstance)
                        .mapToInt(tag -> ((DefineBitsLossless) tag).width())
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void aBoundObjectServesAsAFileWithoutAnyReadableFolder() throws Exception {
        Path file = Fixtures.FOLDER.resolve("quarters.png");
        for (Object picture : List.of(file, file.toFile(), Files.readAllBytes(file), Fixtures.quarters(33, 2))) {
            assertThat(widthOf(Scripts.eval(SCRIPT, Map.of("picture", picture))), is(33));
            assertThat(widthOf(Scripts.eval("sequence { image { picture }; }", Map.of("picture", picture))), is(33));
        }
        assertThat(
                Scripts.failure(SCRIPT, Map.of("picture", file.toString())).getMessage(),
                containsString(Attributes.ROOT));
    }

    @Test
    void aScriptReadsBesideItselfAndNoticesAChange() throws Exception {
        Path script =
                Files.writeString(Files.createDirectory(folder.resolve("site")).resolve("a.sswf"), "");
        ScriptEngine engine = Scripts.sswf(Map.of(ScriptEngine.FILENAME, script.toString()));
        CompiledScript compiled = ((Compilable) engine).compile("sequence { image { \"a.bmp\" }; }");
        for (int width : new int[] {3, 4}) {
            ImageIO.write(
                    new BufferedImage(width, 1, BufferedImage.TYPE_INT_RGB),
                    "bmp",
                    script.resolveSibling("a.bmp").toFile());
            assertThat(widthOf(compiled.eval()), is(width));
        }
        Files.copy(script.resolveSibling("a.bmp"), folder.resolve("b.bmp"));
        Files.createSymbolicLink(script.resolveSibling("link.bmp"), folder.resolve("b.bmp"));
        for (String name :
                List.of("../b.bmp", "link.bmp", folder.resolve("b.bmp").toString())) {
            engine.put("picture", name);
            assertThat(
                    assertThrows(ScriptException.class, () -> engine.eval(SCRIPT))
                            .getMessage(),
                    containsString("outside the folders"));
        }
    }

    @Test
    void anImageThatExpandsPastTheMemoryLimitIsRefused() {
        byte[] header = HexFormat.of().parseHex("00000a000000000000000000ffffffff1820");
        assertThat(
                Scripts.failure(SCRIPT, Map.of("picture", header)).getMessage(), containsString(Attributes.MAX_BYTES));
    }
}
