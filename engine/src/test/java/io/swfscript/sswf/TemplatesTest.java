package io.swfscript.sswf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.sameInstance;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptEngine;
import io.swfscript.swf.Movie;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.type.Compression;
import io.swfscript.testing.Scripts;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One script, many runs: reuse between them, several evaluations as one script, and invocation. */
class TemplatesTest {
    private static final String LIBRARY = """
            shape "bar" { fill style { sswf.col.red }; points { size, 0; size, 1; close: 0, 0; }; };
            sprite "pulse" { show frame { 4 }; };
            sequence "chart" { bar; };
            sequence "pause" { show frame { seconds * 30 }; };
            """;

    private final ScriptEngine engine = Scripts.sswf(Map.of());

    private static Shape shapeOf(Object movie, int index) {
        return ((Movie) movie)
                .tags().stream()
                        .filter(DefineShape.class::isInstance)
                        .map(tag -> ((DefineShape) tag).shape())
                        .toList()
                        .get(index);
    }

    private static Bindings size(int pixels) {
        return new SimpleBindings(Map.of("size", pixels));
    }

    @Test
    void whatDependsOnNoBindingIsBuiltOnce() throws ScriptException {
        CompiledScript script = ((Compilable) engine).compile("""
                side = 2 * 5; color "ink" { 1, 2, 3 };
                shape "fixed" { line style { 1; ink; }; edges { for (i = 0; i < 3; i + 1) { side, i; }; }; };
                sequence { fixed; shape { edges { size, 0 }; }; };""");
        Object first = script.eval(size(1));
        Object second = script.eval(size(2));
        assertThat(shapeOf(second, 0), sameInstance(shapeOf(first, 0)));
        assertThat(shapeOf(second, 1).bounds().xMax(), is(40));
    }

    /** In each of these, the width reaches the shape by a route that could be mistaken for a constant. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "w = size; @",
                "w = 1; w = size; @",
                "w = 1; if (size > 1) { w = size; }; @",
                "w = 1; size > 1 ? w = size : 0; @",
                "w = 0; for (i = 0; i < size; i + 1) { w = w + 1; }; @",
                "w = $(\"size\"); @",
                "list \"l\" { v = size; }; w = l.v; @",
                "w = l.v; list \"l\" { v = size; }; @",
                "for (w = size; w <= size; w + 1) { @ }",
                "if (size == 1) { list \"l\" { 1 }; } else { list \"l\" { size }; }; w = l[0]; @",
                "label \"l\"; list { size }; w = l[0]; @",
                "w = defined(\"size\") ? size : 0; @"
            })
    void whatDependsOnABindingIsNever(String template) throws ScriptException {
        CompiledScript script =
                ((Compilable) engine).compile(template.replace("@", "sequence { shape { edges { w, 0 }; }; };"));
        for (int pixels : new int[] {1, 3, 2}) {
            assertThat(shapeOf(script.eval(size(pixels)), 0).bounds().xMax(), is(20 * pixels));
        }
    }

    @Test
    void severalEvaluationsFormOneScript() throws ScriptException {
        engine.eval("Width = 1 in; shape \"tile\" { edges { 1, 1 }; };");
        engine.eval("width = WIDTH * 2;");
        Movie movie =
                (Movie) engine.eval("sequence { rect { 0, 0, Width, 10 }; place object { id: TILE; depth: 1; }; }");
        assertThat(movie.width(), is(144.0));
        assertThat(shapeOf(movie, 0).bounds().xMax(), is(20));
    }

    @Test
    void severalSourcesFormOneScriptAndKeepTheirNames() throws ScriptException {
        SwfScriptEngine ours = (SwfScriptEngine) engine;
        ScriptSource main = new ScriptSource("main.sswf", "sequence { version = 2; later; }");
        assertThat(
                ours.compile(List.of(main, new ScriptSource("b.sswf", "shape \"later\"")))
                        .eval(),
                instanceOf(Movie.class));
        ScriptException error = assertThrows(
                ScriptException.class,
                ours.compile(List.of(main, new ScriptSource("b.sswf", "\nsprite \"later\"")))::eval);
        assertThat(
                error.getMessage(),
                allOf(startsWith("b.sswf:2:1: error: a sprite"), containsString("on line 1 of main.sswf")));
    }

    @Test
    void eachMovieOfALibraryNeedsOnlyItsOwnData() throws Exception {
        Invocable library = (Invocable) engine;
        assertThat(engine.eval(LIBRARY), is(nullValue()));
        assertThat(Scripts.warningsOf(engine), containsString("unknown name 'size', so 'bar' is not built"));
        assertThat(
                shapeOf(library.invokeFunction("Chart", Map.of("size", 5)), 0)
                        .bounds()
                        .xMax(),
                is(100));
        assertThat(((Movie) library.invokeFunction("pause", Map.of("SECONDS", 2))).frameCount(), is(60));
        assertThat(((Movie) library.invokeFunction("pulse")).frameCount(), is(4));
        assertThat(
                assertThrows(ScriptException.class, () -> library.invokeFunction("chart"))
                        .getMessage(),
                startsWith("<script>:1:53: error: unknown name 'size'"));
        assertThat(
                assertThrows(ScriptException.class, () -> library.invokeFunction("chart", 5))
                        .getMessage(),
                containsString("one Map of bindings"));
        assertThrows(NoSuchMethodException.class, () -> library.invokeFunction("bar"));
    }

    @Test
    void argumentsHideBindingsForOneCall() throws Exception {
        engine.put("seconds", 1);
        engine.put("size", 1);
        engine.eval(LIBRARY);
        assertThat(((Movie) ((Invocable) engine).invokeFunction("pause", Map.of("Seconds", 3))).frameCount(), is(90));
        assertThat(((Movie) ((Invocable) engine).invokeFunction("pause")).frameCount(), is(30));
    }

    @Test
    void aMemberOfAnObjectCanBeInvoked() throws Exception {
        engine.eval("list \"set\" { sprite \"blink\" { show frame { 2 }; }; }; 0");
        assertThat(((Movie) ((Invocable) engine).invokeMethod(engine.get("set"), "blink")).frameCount(), is(2));
        assertThrows(NoSuchMethodException.class, () -> ((Invocable) engine).invokeMethod(engine.get("set"), "other"));
    }

    @Test
    void theScriptsOwnSettingsWinOverTheHostsCompression() throws ScriptException {
        engine.put(Attributes.COMPRESS, 9);
        assertThat(((Movie) engine.eval("sequence { }")).compression(), is(Compression.zlib(9)));
        assertThat(((Movie) engine.eval("sequence { compress = false; }")).compression(), is(Compression.NONE));
        assertThat(((Movie) engine.eval("sequence { version = 5; }")).compression(), is(Compression.NONE));
        assertThat(Scripts.warningsOf(engine), containsString("not compressed"));
    }
}
