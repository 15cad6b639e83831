package io.swfscript.apscript;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.apscript.internal.eval.ApProgram;
import io.swfscript.apscript.internal.library.Builtin;
import io.swfscript.apscript.internal.library.Canvas;
import io.swfscript.apscript.internal.library.Functions;
import io.swfscript.apscript.internal.syntax.ApGrammar;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.jsr223.Program;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Limits;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.swf.Movie;
import io.swfscript.testing.FaultCases;
import io.swfscript.testing.GeneratedDocs;
import io.swfscript.testing.HostData;
import io.swfscript.testing.ScriptCase;
import io.swfscript.testing.Scripts;
import io.swfscript.testing.StageListing;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the cases under {@code resources/apscript}, and uses APScript as a host. */
class ApScriptTest {
    private static ScriptEngine engine(String language) {
        ScriptEngine engine = HostData.engine(language);
        engine.put(Attributes.CLOCK, "2006-07-29T14:05:09+02:00");
        return engine;
    }

    private final ScriptEngine engine = engine("apscript");

    private String failure(String script) {
        return assertThrows(ScriptException.class, () -> engine.eval(script)).getMessage();
    }

    /** The expectation is the script's output and then its result. */
    @TestFactory
    Stream<DynamicTest> values() throws IOException {
        return ScriptCase.tests("apscript/values", each -> {
            ScriptEngine fresh = engine(each.script().contains("<?") ? "apscript-html" : "apscript");
            Object result = fresh.eval(each.script());
            assertThat(
                    (HostData.outputOf(fresh) + Objects.toString(result, "")).replace("\n", "\\n"),
                    is(String.join(" ", each.expected())));
        });
    }

    @TestFactory
    Stream<DynamicTest> movies() throws IOException {
        return ScriptCase.tests(
                "apscript/movies",
                each -> each.assertMatches(
                        StageListing.of((Movie) engine("apscript").eval(each.script()), 0, 0, false)));
    }

    @TestFactory
    Stream<DynamicTest> listings() throws IOException {
        return ScriptCase.tests("apscript/listings", each -> {
            String listing = (String) engine.eval(each.script(), new SimpleBindings(Map.of(Attributes.LISTING, true)));
            assertThat(StringUtils.normalizeSpace(listing), containsString(String.join(" ", each.expected())));
        });
    }

    @TestFactory
    Stream<DynamicTest> faults() throws IOException {
        return FaultCases.tests("apscript/faults", () -> engine("apscript"));
    }

    @Test
    void everyBuiltinHasACaseAndIsInTheDocs() throws IOException {
        String cases =
                ScriptCase.readAll("apscript").stream().map(ScriptCase::script).collect(Collectors.joining("\n"));
        Map<String, List<Map<String, ? extends Builtin<?>>>> tables = Map.of(
                "functions",
                List.of(Functions.SYSTEM, Functions.PURE),
                "movie",
                List.of(Canvas.METHODS),
                "shape",
                List.of(Canvas.SHAPE_METHODS));
        for (String name : tables.keySet()) {
            List<Builtin<?>> all = tables.get(name).stream()
                    .<Builtin<?>>flatMap(table -> table.values().stream())
                    .toList();
            all.forEach(builtin -> assertThat(
                    builtin.name(),
                    Pattern.compile("\\b" + builtin.name() + "\\(")
                            .matcher(cases)
                            .find()));
            GeneratedDocs.checkTable(
                    "apscript.md",
                    name,
                    List.of("Call", "Meaning"),
                    all.stream()
                            .map(builtin ->
                                    List.of("`" + builtin.name() + "(" + builtin.signature() + ")`", builtin.help())));
        }
    }

    @Test
    void resultsHaveJavasTypes() throws ScriptException {
        assertThat(
                engine.eval(
                        "map m; m[1] = 'a'; return [1, 1 << 40, 0.5, true, 'x', NULL, m, mktime(2002, 1, 1, 2, 0, 0)];"),
                is(Arrays.asList(
                        1, 1L << 40, 0.5, true, "x", null, Map.of(1, "a"), Instant.parse("2002-01-01T00:00:00Z"))));
    }

    @Test
    void functionsAreInvokedWithTheTopLevelVariables() throws Exception {
        engine.eval("var seen[]; function note(x) { seen[seen.length] = x; return seen.length; }");
        assertThat(((Invocable) engine).invokeFunction("note", "a"), is(1));
        assertThat(((Invocable) engine).invokeFunction("note", 2.5f), is(2));
        assertThat(engine.get("seen"), is(List.of("a", 2.5)));
    }

    @Test
    void theHostSuppliesSeedClockAndZone() throws ScriptException {
        engine.put(Attributes.SEED, 42);
        engine.put(Attributes.CLOCK, Clock.fixed(Instant.parse("2020-01-01T00:00:00Z"), ZoneOffset.UTC));
        engine.put(Attributes.ZONE, "Asia/Tokyo");
        assertThat(
                engine.eval("return [rand(), localtime(gettime())['hour']];"),
                is(List.of(new Random(42).nextInt(Integer.MAX_VALUE), 9)));
        engine.put(Attributes.ZONE, "Mars");
        assertThat(failure("return gettime();"), containsString(Attributes.ZONE));
    }

    @Test
    void sleepWaitsAndCountsAgainstTheTimeLimit() throws ScriptException {
        assertThat(
                (Integer) Scripts.engine("apscript")
                        .eval("var t = gettick(); sleep(30); while gettick() - t < 35 { } return gettick() - t;"),
                greaterThanOrEqualTo(35));
        assertThat(failure("sleep(3600000);"), containsString(Attributes.MAX_MILLIS));
        engine.put(Attributes.MAX_MILLIS, 50);
        assertThat(failure("var i = 0; while i < 5 { i = i + i; sleep(10); }"), containsString(Attributes.MAX_MILLIS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s = 'x'; while 1 s = s + s;",
                "a[4000000000] = 1;",
                "a[0..99999999999] = 0;",
                "map m; forall i in [0..99999999] m[i] = i;",
                "return [1..99999999999];",
                "map m; return m[1..99999999999];",
                "sprintf('%999999999d', 1);",
                "a = [1]; forall i in [1..60] a = [a, a]; return asStr(a);",
                "while 1 movie.rect(0, 0, 1, 1);"
            })
    void memoryIsLimited(String script) {
        engine.put(Attributes.MAX_BYTES, 1 << 22);
        assertThat(failure(script), containsString(Attributes.MAX_BYTES));
    }

    @Test
    void garbageDoesNotCountAndALongListIsNoNesting() throws ScriptException {
        engine.put(Attributes.MAX_BYTES, 1 << 20);
        assertThat(
                engine.eval(
                        "var node; forall i in [1..1000] node = [node]; forall i in [1..99999] t = [sprintf('%99d', i)]; return t[0].length;"),
                is(99));
    }

    private static String outcome(String script, boolean optimized) throws ScriptException {
        ScriptContext context = new SimpleScriptContext();
        StringWriter out = new StringWriter();
        context.setWriter(out);
        List<ScriptSource> sources = List.of(new ScriptSource("", script));
        Budget budget = new Budget(Limits.DEFAULT);
        Program program =
                ApProgram.of(ApGrammar.parse(sources, false, budget, new Warnings()), false, optimized, budget);
        try {
            Object result = program.run(new Run(context, sources, Map.of()));
            return out + " gives "
                    + ((List<?>) result)
                            .stream()
                                    .map(value -> value == null
                                            ? "NULL"
                                            : value.getClass().getSimpleName() + " " + value)
                                    .toList();
        } catch (ScriptError e) {
            return out + " fails: " + e.getMessage();
        }
    }

    @Test
    void theOptimizerNeverChangesAResult() throws ScriptException {
        Random random = new Random(Long.getLong("seed", 9));
        int failures = 0;
        for (int round = 0; round < 5000; round++) {
            List<String> operands = round % 2 == 0
                    ? List.of("i", "n", "k", "0", "1", "3", "9223372036854775807", "asInt(say(i))")
                    : List.of(
                            "i", "n", "k", "late", "x", "z", "s", "mixed", "say(x)", "0", "1", "0.0", "1.0", "2.0",
                            "3.0", "0.1", "'7'", "true");
            Supplier<String> expression = () -> expression(random, operands, 2);
            String script =
                    "function say(v) { printf('<%s>', v); return v; } var late, k = 6, n = 1, x = 0.7, z = -0.0, s = '2', mixed = 1, out[];"
                            + "forall i in [-1..1] { out[out.length] = " + expression.get()
                            + "; n = n * 3 + i; x = x * 1e8; z = z * 1.0; s = s + ''; mixed = mixed / 2.0;"
                            + "if i < 0 late = 5; out[out.length] = " + expression.get() + "; } return out;";

            String plain = outcome(script, false);
            assertThat(script, outcome(script, true), is(plain));
            failures += plain.contains("fails") ? 1 : 0;
        }
        assertThat(failures, lessThan(2500));
    }

    private static String expression(Random random, List<String> operands, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return List.of("", "", "", "", "", "-", "~").get(random.nextInt(7))
                    + operands.get(random.nextInt(operands.size()));
        }
        List<String> operators = List.of(
                        List.of("+", "-"),
                        List.of("+", "-", "*", "*", "/"),
                        List.of("AND", "|", "^", "+"),
                        List.of("and", "or", "<", "==", "*"))
                .get(random.nextInt(4));
        StringBuilder text = new StringBuilder("(" + expression(random, operands, depth - 1));
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            text.append(' ')
                    .append(operators.get(random.nextInt(operators.size())))
                    .append(' ')
                    .append(expression(random, operands, depth - 1));
        }
        return text + ")";
    }
}
