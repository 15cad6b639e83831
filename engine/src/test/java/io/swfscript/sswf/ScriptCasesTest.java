package io.swfscript.sswf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;

import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import io.swfscript.testing.FaultCases;
import io.swfscript.testing.Fixtures;
import io.swfscript.testing.Listing;
import io.swfscript.testing.ScriptCase;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases under {@code resources/sswf}. */
class ScriptCasesTest {
    private static ScriptEngine engine() {
        return Scripts.sswf(Map.of(Attributes.ROOT, Fixtures.FOLDER));
    }

    /**
     * The expectation is an integer, a float, a string in quotes, true, false, null or a list. It fixes the type
     * too.
     */
    @TestFactory
    Stream<DynamicTest> values() throws IOException {
        return ScriptCase.tests("sswf/values", each -> {
            ScriptEngine engine = engine();
            Object result = engine.eval(each.script());
            String expected = String.join("\n", each.expected());
            if (expected.matches("-?\\d+\\.\\d+(e-?\\d+)?")) {
                double number = Double.parseDouble(expected);
                assertThat(result, instanceOf(Double.class));
                assertThat((Double) result, closeTo(number, Math.abs(number) * 1e-12 + 1e-15));
            } else {
                assertThat(show(result), is(expected));
            }
            assertThat(Scripts.warningsOf(engine), is(""));
        });
    }

    private static String show(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(ScriptCasesTest::show).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String text ? '"' + text + '"' : String.valueOf(value);
    }

    @TestFactory
    Stream<DynamicTest> faults() throws IOException {
        return FaultCases.tests("sswf/faults", ScriptCasesTest::engine);
    }

    /**
     * The expectation is the movie's {@link Listing}. A line of {@code ...} stands for any lines, and {@code *} for any
     * text.
     */
    @TestFactory
    Stream<DynamicTest> movies() throws IOException {
        return ScriptCase.tests("sswf/movies", each -> {
            ScriptEngine engine = engine();
            String listing = String.join("\n", Listing.of(((Movie) engine.eval(each.script())).toBytes())) + "\n";
            each.assertMatches(listing);
            assertThat(Scripts.warningsOf(engine), is(""));
        });
    }
}
