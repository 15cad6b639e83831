package io.swfscript.sswf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.sameInstance;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.testing.Scripts;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is reused between runs, or takes a quicker way, must come out as a plain evaluation does. */
class ShortcutsTest {
    /**
     * In these, {@code Z} is zero and {@code [[ ]]} are nothing. In the plain form {@code Z} is a binding, so nothing
     * is static, and the brackets are a list, through which a placement takes the general way.
     */
    private static final String DEFINITIONS = """
            list "art" { for (s = Z; s < 60; s + 1) { shape { points { for (k = 0; k < 90; k + 1) { k * s % 97 + Z, k * k % (s + 2); }; }; }; }; };
            shape "dot" { edges { 5 + Z, 5; }; };
            shape "own" { edges { n, 5; }; };
            list "kit" { sprite "blink" { [[place object { id: dot; depth: 1 + Z; }]]; show frame { 2 }; }; };
            sprite "dance" {
                for (f = Z; f < 300; f + 1) { [[place object { id: art[f / 5]; depth: 1; matrix { translate: f, f % 7; }; }]]; show frame; };
                do action { action "stop"; };
            };
            """;

    private static final List<String> STEPS = List.of(
            "[[place object { id: dot; depth: 1; matrix { translate: n, x; }; }]];",
            "[[place object { id: \"dot\"; depth: 2; matrix { scale: x; rotate: (n) deg; translate: (n) tw, 1 in; }; }]];",
            "[[place object { id: own; layer: 1; matrix: matrix { rotate: x; scale: 2, n / 50.0; }; }]];",
            "[[place object { matrix { translate: pair; }; depth: n % 3; id: kit.blink; }]];",
            "[[place object { id: dance; depth: 300; matrix { translate: Z, 1; }; }]];",
            "[[place object { depth: 1; matrix { translate: n * 2, 0; }; }]];",
            "[[place object { id: n % 2 ? \"own\" : dot; depth: 2; matrix { translate: n, n; }; }]];",
            "if (n % 4 == 0) { remove { depth: 2; }; };",
            "if (n > 70) { art[n % 60]; };",
            "v = n;",
            "show frame { v + 1 };",
            "for (i = Z; i < 40; i + 1) { [[place object { depth: 1; matrix { translate: i, i; }; }]]; show frame; };",
            "for (i = Z; i < 30; i + 1) { v = i * 2; [[place object { id: art[i]; depth: 2; matrix { translate: v, 0; }; }]]; };",
            "for (i = Z; i < 3; i + 1) { if (i > 5) { v = 0; }; show frame; };",
            "for (i = Z; i < 3; i + 1) { v = v + 1; show frame { v }; };",
            "for (j = 0; j < n % 3; j + 1) { for (i = Z; i < 3; i + 1) { w = i + 1; show frame { w }; }; };",
            "for (j = Z; j < 3; j + 1) { for (i = 0; i < j; i + 1) { show frame { i + 1 }; }; };",
            "place object { depth: 7; id: dot; name: \"for \" + n; };");

    private static CompiledScript compile(String source) throws ScriptException {
        return ((Compilable) Scripts.sswf(Map.of())).compile(source);
    }

    private static Bindings bytesWith(Map<String, Object> values) {
        Bindings bindings = new SimpleBindings(new HashMap<>(values));
        bindings.put(Attributes.RESULT, "bytes");
        return bindings;
    }

    private static byte[] inflated(Object file) throws IOException {
        return new InflaterInputStream(new ByteArrayInputStream((byte[]) file, 8, ((byte[]) file).length))
                .readAllBytes();
    }

    @Test
    void anyTemplateGivesTheBytesOfAPlainEvaluationForAnyBindings() throws Exception {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            String template = DEFINITIONS + "sequence { version = 8; compress = packed; v = 0;"
                    + STEPS.get(0)
                    + random.ints(12, 0, STEPS.size()).mapToObj(STEPS::get).collect(Collectors.joining("\n")) + "};";
            CompiledScript quick =
                    compile(template.replace("Z", "0").replace("[[", "").replace("]]", ""));
            CompiledScript plain = compile(template.replace("[[", "list { ").replace("]]", " }"));
            Map<String, Object> first = null;
            byte[] firstBytes = null;
            for (int run = 0; run < 4; run++) {
                Map<String, Object> values = new HashMap<>(Map.of(
                        "n",
                        random.nextInt(100),
                        "x",
                        random.nextDouble(),
                        "pair",
                        List.of(run, 2),
                        "Z",
                        0,
                        "packed",
                        true));
                byte[] reused = (byte[]) quick.eval(bytesWith(values));
                first = first == null ? Map.copyOf(values) : first;
                firstBytes = firstBytes == null ? reused : firstBytes;
                values.put("packed", false);
                byte[] expected = (byte[]) plain.eval(bytesWith(values));
                assertArrayEquals(
                        Arrays.copyOfRange(expected, 8, expected.length), inflated(reused), template + values);
            }
            assertArrayEquals(firstBytes, (byte[]) quick.eval(bytesWith(first)), template);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "depth: n * 70000; id: dot; matrix { translate: n, 0; };",
                "depth: 1; id: dot; matrix { translate: n * 1e9, 0; };",
                "depth: 1; id: dot; matrix { translate: (n) deg, 0; };",
                "depth: 1; id: n; matrix { rotate: n; };",
                "depth: 9; matrix { scale: n; };",
                "depth: 1; id: dot; matrix { scale: n / 0.0; };",
                "depth: 1; id: dot; matrix { translate: n, \"x\"; };"
            })
    void aWrongPlacementGetsTheErrorOfTheGeneralWay(String fields) {
        List<String> errors = Stream.of("%s;", "list { %s };")
                .map(form -> assertThrows(
                                ScriptException.class,
                                () -> compile("shape \"dot\" { }; sequence {"
                                                + String.format(form, "\nplace object { " + fields + " }\n") + "};")
                                        .eval(bytesWith(Map.of("n", 1))))
                        .getMessage())
                .toList();
        assertThat(errors.get(0), is(errors.get(1)));
    }

    @Test
    void aStaticLoopHasItsFaultsInTheirOrder() throws ScriptException {
        CompiledScript script = compile(
                "sequence { show frame { n }; for (i = 0; 1; i + 1) { show frame { 9 + 1 / (70000 - i) }; }; };");
        for (int run = 0; run < 2; run++) {
            assertThat(
                    assertThrows(ScriptException.class, () -> script.eval(bytesWith(Map.of("n", 1))))
                            .getMessage(),
                    containsString("frame count"));
        }
    }

    @Test
    void aFormulaThatHasBecomeBytecodeStillTakesAnyValue() throws ScriptException {
        CompiledScript script =
                compile("x = a; list { for (i = 1; i <= n; i + 1) { (x * i + b) / (i - c) % 7 + ((i >> 1) >? 3); }; }");
        int n = 5000;
        for (Number a : List.<Number>of(1_000_003, -7, 2.5, 11)) {
            List<Object> expected = new ArrayList<>();
            for (int i = 1; i <= n; i++) {
                int more = Math.max(i >> 1, 3);
                expected.add(
                        a instanceof Integer whole
                                ? (Object) ((whole * i + 5) / (i + 1) % 7 + more)
                                : (Object) ((a.doubleValue() * i + 5) / (i + 1) % 7 + more));
            }
            assertThat(
                    script.eval(new SimpleBindings(new HashMap<>(Map.of("a", a, "b", 5, "c", -1, "n", n)))),
                    is(expected));
        }
        assertThat(
                assertThrows(
                                ScriptException.class,
                                () -> script.eval(
                                        new SimpleBindings(new HashMap<>(Map.of("a", 1, "b", 5, "c", 4, "n", 9)))))
                        .getMessage(),
                startsWith("<script>:1:56: error: division by zero"));
    }

    @Test
    void aFormulaThatHasBecomeBytecodeAsksForItsBindingsInOrder() throws ScriptException {
        CompiledScript script = compile("100 / a + b");
        for (int i = 1; i <= 5000; i++) {
            assertThat(script.eval(new SimpleBindings(Map.of("a", i, "b", -i))), is(100 / i - i));
        }
        assertThat(script.eval(new SimpleBindings(Map.of("A", 4L, "b", 0.5))), is(25.5));
        assertThat(
                assertThrows(ScriptException.class, () -> script.eval(new SimpleBindings(Map.of("a", 4))))
                        .getMessage(),
                startsWith("<script>:1:11: error: unknown name 'b'"));
        assertThat(
                assertThrows(ScriptException.class, () -> script.eval(new SimpleBindings(Map.of("a", 0))))
                        .getMessage(),
                startsWith("<script>:1:5: error: division by zero"));
    }

    @Test
    void aHostObjectThatChangesIsReadAgain() throws ScriptException {
        CompiledScript script = compile("sequence { for (i = 0; i < 2; i + 1) { show frame { pauses[i] }; }; };");
        int[] pauses = {1, 2};
        Bindings bindings = new SimpleBindings(new HashMap<>(Map.of("pauses", pauses)));
        assertThat(((Movie) script.eval(bindings)).frameCount(), is(3));
        pauses[1] = 7;
        assertThat(((Movie) script.eval(bindings)).frameCount(), is(8));
    }

    @Test
    void aBindingThatTheHostChangesInMidRunIsReadAgain() throws ScriptException {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("apscript");
        engine.put("n", 1);
        engine.put("raise", (Runnable) () -> engine.put("n", 20));
        assertThat(engine.eval("first = n; raise(); return first + n;"), is(21));
    }

    private static Path writeImage(Path folder, int width) throws IOException {
        Path file = Files.createDirectories(folder).resolve("a.bmp");
        // Rows are padded, so images of up to four pixels have the same size.
        ImageIO.write(new BufferedImage(width, 1, BufferedImage.TYPE_BYTE_GRAY), "bmp", file.toFile());
        return Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }

    private static Shape imageIn(CompiledScript script, Object root) throws ScriptException {
        return ((Movie) script.eval(new SimpleBindings(new HashMap<>(Map.of(Attributes.ROOT, root, "n", 1)))))
                .tags().stream()
                        .filter(DefineShape.class::isInstance)
                        .map(tag -> ((DefineShape) tag).shape())
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void whatIsMadeOfAFileIsKeptUntilTheFileOrTheWayToItChanges(@TempDir Path top) throws Exception {
        CompiledScript script = compile(
                "image \"a\" { \"a.bmp\" }; sprite \"s\" { place object { id: a; depth: 1; }; }; sequence { s; show frame { n }; };");
        Path current = Files.createSymbolicLink(
                top.resolve("current"), writeImage(top.resolve("one"), 1).getParent());
        writeImage(top.resolve("two"), 2);
        Shape first = imageIn(script, current);
        assertThat(imageIn(script, current), sameInstance(first));
        writeImage(current, 3);
        assertThat(imageIn(script, current).bounds().xMax(), is(60));

        // From now on the files' attributes are trusted.
        Thread.sleep(2100);
        Shape settled = imageIn(script, current);
        assertThat(imageIn(script, current), sameInstance(settled));
        assertThat(
                assertThrows(ScriptException.class, () -> imageIn(script, List.of()))
                        .getMessage(),
                containsString("outside the folders"));
        assertThat(
                imageIn(script, List.of(top.resolve("two"), current)).bounds().xMax(), is(40));
        assertThat(imageIn(script, current).bounds().xMax(), is(60));
        Files.delete(current);
        Files.createSymbolicLink(current, top.resolve("two"));
        assertThat(imageIn(script, current).bounds().xMax(), is(40));
        writeImage(current, 4);
        assertThat(imageIn(script, current).bounds().xMax(), is(80));
        Files.delete(current.resolve("a.bmp"));
        assertThat(
                assertThrows(ScriptException.class, () -> imageIn(script, current))
                        .getMessage(),
                containsString("there is no file"));
    }
}
