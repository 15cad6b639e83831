package io.swfscript.sswf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.SwfScriptException;
import io.swfscript.testing.Scripts;
import java.io.Reader;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With default settings, in the 512 MB heap that the build gives the tests. */
class LimitsTest {
    static Stream<Object[]> runaways() {
        String big = "s = strf(\"%9999999s\", \"é\"); ";
        return Stream.of(
                new Object[] {"for (i = 0; 1; i) { }", "swfscript.max(Steps|Millis)"},
                new Object[] {"s = \"日\"; for (i = 0; 1; i) { s = s + s; }", Attributes.MAX_BYTES},
                new Object[] {"strf(\"%2000000000d\", 1)", Attributes.MAX_BYTES},
                new Object[] {"strf(\"%.*f\", 2000000000, 1)", Attributes.MAX_BYTES},
                new Object[] {"strf(\"%99999999999999999999s\", 1)", Attributes.MAX_BYTES},
                new Object[] {big + "list { for (i = 0; 1; i + 1) { s + i; }; }", Attributes.MAX_BYTES},
                new Object[] {big + "select(1" + ", s + 1".repeat(200) + ")", Attributes.MAX_BYTES},
                new Object[] {"list { for (i = 0; 1; i + 1) { matrix { translate: i, 0; }; }; }", Attributes.MAX_BYTES},
                new Object[] {
                    "shape \"a\"; sequence { for (i = 0; 1; i + 1) { place object { id: a; depth: 1; matrix { translate: i % 9, 0; }; }; }; }",
                    Attributes.MAX_BYTES
                },
                new Object[] {"shape { for (i = 0; 1; i) { points { 5e7, 0; -5e7, 1; }; }; }", Attributes.MAX_BYTES},
                new Object[] {
                    "sequence { for (i = 0; 1; i + 1) { sprite { show frame { 65535 - i % 2 }; }; }; }",
                    Attributes.MAX_BYTES
                },
                new Object[] {
                    "l = list { 1 }; for (i = 0; i < 99; i + 1) { l = list { l, l }; }; l", Attributes.MAX_BYTES
                },
                new Object[] {
                    "l = list { }; for (i = 0; i < 9999; i + 1) { l = list { l }; }; shape { l }", Attributes.MAX_DEPTH
                },
                new Object[] {
                    "sequence { show frame { 2000000000 }; }",
                    "frame count 2000000000 is outside SWF's range of 0 to 65535"
                },
                new Object[] {"list \"a\" { b }; list \"b\" { a }", "circular reference"},
                new Object[] {
                    IntStream.range(0, 5000)
                            .mapToObj(i -> "list \"a" + i + "\" { a" + (i + 1) + " };")
                            .collect(Collectors.joining()),
                    Attributes.MAX_DEPTH
                },
                new Object[] {"(".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"{".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"list {".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"a[".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"if (1) {".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"1 ? ".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"a = ".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"-".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"a" + ".b".repeat(100_000), Attributes.MAX_DEPTH},
                new Object[] {"1;".repeat(8_000_000), Attributes.MAX_BYTES},
                new Object[] {" ".repeat(17_000_000), Attributes.MAX_SOURCE_LENGTH});
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("runaways")
    void aRunawayEndsInAnErrorThatNamesItsLimit(String script, String limit) throws ScriptException {
        ScriptEngine engine = Scripts.sswf(Map.of());
        SwfScriptException error = assertThrows(SwfScriptException.class, () -> engine.eval(script));
        assertThat(
                error.diagnostic().message(),
                Pattern.compile(limit).matcher(error.diagnostic().message()).find());
        assertThat(engine.eval("1 + 1"), is(2));
    }

    @Test
    void anEndlessReaderOrIterableIsRefused() {
        Reader endless = new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, ' ');
                return length;
            }

            @Override
            public void close() {}
        };
        assertThat(
                assertThrows(ScriptException.class, () -> Scripts.sswf(Map.of()).eval(endless))
                        .getMessage(),
                containsString(Attributes.MAX_SOURCE_LENGTH));
        Iterable<Integer> ones = () -> Stream.generate(() -> 1).iterator();
        assertThat(
                Scripts.failure("length(ones)", Map.of("ones", ones)).getMessage(),
                containsString(Attributes.MAX_BYTES));
    }

    @Test
    void longFlatInputIsNotNesting() throws ScriptException {
        Map<String, Object> one = Map.of("n", 1);
        assertThat(Scripts.eval("n" + " + n".repeat(49_999), one), is(50_000));
        assertThat(Scripts.eval("n" + " ** n".repeat(49_999), one), is(1));
        assertThat(Scripts.eval("n" + " && n".repeat(49_999), one), is(1));
        assertThat(Scripts.eval("strlen(\"\"" + " + \"ab\"".repeat(50_000) + ")", one), is(100_000));
        assertThat(Scripts.eval("if (!n) { 0 }" + " else if (!n) { 0 }".repeat(5_000) + " else { 7 }", one), is(7));
        assertThat(Scripts.eval("x = 0;" + "x = x + n;".repeat(50_000), one), is(50_000));
    }

    @Test
    void garbageDoesNotCountAsMemory() throws ScriptException {
        assertThat(
                Scripts.eval("s = \"\"; for (i = 0; i < 40000; i + 1) { s = s + \"x\"; }; strlen(s)", Map.of()),
                is(40_000));
    }

    @Test
    void theDeepestNestingAllowedFitsTheDefaultStack() throws Exception {
        for (String[] brackets :
                new String[][] {{"(n + ", ")"}, {"list { ", "}[0]"}, {"if (n) { ", "}"}, {"select(1, ", ")"}}) {
            FutureTask<Object> run = new FutureTask<>(
                    () -> Scripts.eval(brackets[0].repeat(199) + "n" + brackets[1].repeat(199), Map.of("n", 1)));
            new Thread(null, run, "deep", 1 << 20).start();
            assertThat(run.get(), instanceOf(Integer.class));
        }
    }

    @Test
    void theDepthCanBeRaisedSoFar() throws ScriptException {
        assertThat(Scripts.eval("(".repeat(2000) + "1" + ")".repeat(2000), Map.of(Attributes.MAX_DEPTH, 2000)), is(1));
        assertThat(
                Scripts.failure("1", Map.of(Attributes.MAX_DEPTH, 2001)).getMessage(), containsString("at most 2000"));
    }

    @Test
    void reusedObjectsCountAgainstEachRunsLimits() throws ScriptException {
        String script = "sequence { for (i = 0; i < 1000; i + 1) { show frame; }; }";
        Scripts.eval(script, Map.of());
        assertThat(
                Scripts.failure(script, Map.of(Attributes.MAX_STEPS, 500)).getMessage(),
                containsString(Attributes.MAX_STEPS));
    }
}
