package io.swfscript.sfal;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import io.swfscript.testing.FaultCases;
import io.swfscript.testing.HostData;
import io.swfscript.testing.ScriptCase;
import io.swfscript.testing.Scripts;
import io.swfscript.testing.StageListing;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the cases under {@code resources/sfal}, and calls functions as a host. */
class SfalTest {
    /** The expectation is what the script leaves in {@code r}. */
    @TestFactory
    Stream<DynamicTest> values() throws IOException {
        return ScriptCase.tests("sfal/values", each -> {
            ScriptEngine engine = HostData.engine("sfal");
            engine.eval(each.script());
            assertThat(String.valueOf(engine.get("r")), is(each.expected().get(0)));
        });
    }

    @TestFactory
    Stream<DynamicTest> movies() throws IOException {
        return ScriptCase.tests(
                "sfal/movies",
                each -> each.assertMatches(
                        StageListing.of((Movie) HostData.engine("sfal").eval(each.script()), 0, 400, true)));
    }

    @TestFactory
    Stream<DynamicTest> faults() throws IOException {
        return FaultCases.tests("sfal/faults", () -> HostData.engine("sfal"));
    }

    @Test
    void functionsKeepTopLevelVariablesBetweenCalls() throws Exception {
        ScriptEngine engine = Scripts.engine("sfal");
        engine.eval(
                "total = 10; int add(int[] all) { for (i = 0; i < all.length; i = i + 1) total = total + all[i]; return total; }");
        assertThat(((Invocable) engine).invokeFunction("add", List.of(1, 2)), is(13));
        assertThat(((Invocable) engine).invokeFunction("add", (Object) new int[] {4}), is(17));
        assertThat(
                assertThrows(ScriptException.class, () -> ((Invocable) engine).invokeFunction("add", "x"))
                        .getMessage(),
                containsString("expected a list"));
    }

    @Test
    void aFunctionMovesTheShapesOfTheTopLevel() throws Exception {
        ScriptEngine engine = Scripts.engine("sfal");
        engine.eval("ball = circle(RED, 1); void hop(int x) { ball.move(x, 5); }");
        assertThat(
                StageListing.of((Movie) ((Invocable) engine).invokeFunction("hop", 30), 0, 400, true),
                endsWith("1: a(30,5)\n"));
    }

    @Test
    void aNameHasAtMost128Characters() throws ScriptException {
        ScriptEngine engine = Scripts.engine("sfal");
        engine.eval("a".repeat(128) + " = 1;");
        assertThat(engine.get("a".repeat(128)), is(1));
        assertThat(
                assertThrows(ScriptException.class, () -> engine.eval("a".repeat(129) + " = 1;"))
                        .getMessage(),
                containsString("at most 128"));
        assertThat(
                assertThrows(ScriptException.class, () -> engine.eval("// nothing"))
                        .getMessage(),
                containsString("expected a statement"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s = \"x\"; for (;;) s = s + s;",
                "int[9999][9999][9999] a;",
                "s = circle(RED, 1); for (;;) s = s + s;",
                "for (;;) circle(RED, 1);"
            })
    void memoryIsLimited(String script) {
        ScriptEngine engine = Scripts.engine("sfal");
        engine.put(Attributes.MAX_BYTES, 1 << 20);
        assertThat(
                assertThrows(ScriptException.class, () -> engine.eval(script)).getMessage(),
                containsString(Attributes.MAX_BYTES));
    }
}
