package io.swfscript.cdef;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.instanceOf;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the cases under {@code resources/cdef}. */
class CdefTest {
    @TestFactory
    Stream<DynamicTest> movies() throws IOException {
        return ScriptCase.tests("cdef/movies", each -> {
            ScriptEngine engine = HostData.engine("cdef");
            Movie movie = (Movie) engine.eval(each.script());
            each.assertMatches(StageListing.of(movie, movie.width() / 2, movie.height() / 2, true));
            assertThat(Scripts.warningsOf(engine), is(""));
        });
    }

    @TestFactory
    Stream<DynamicTest> faults() throws IOException {
        return FaultCases.tests("cdef/faults", () -> HostData.engine("cdef"));
    }

    @ParameterizedTest
    @CsvSource({
        "Aqua, 00ffff", "Gray, 808080", "Navy, 000080", "Black, 000000", "Green, 008000", "Teal, 008080",
                "Olive, 808000", "Blue, 0000ff",
        "Lime, 00ff00", "White, ffffff", "Purple, 800080", "Fuchsia, ff00ff", "Maroon, 800000", "Yellow, ffff00",
                "Silver, c0c0c0", "Red, ff0000"
    })
    void theBasicColors(String name, String rgb) throws Exception {
        assertThat(
                StageListing.of(
                        (Movie) Scripts.engine("cdef").eval("Document d[&(1, 1), #" + name + "] { }"), 0, 0, true),
                containsString("background " + rgb));
    }

    @Test
    void glyphsThatDoubleAreStoppedAndGarbageIsNot() throws ScriptException {
        ScriptEngine engine = Scripts.engine("cdef");
        engine.put(Attributes.MAX_BYTES, 1 << 20);
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "Glyph g" + (i + 1) + "[] { g" + i + "[]; g" + i + "[]; }")
                .collect(Collectors.joining());
        assertThat(
                assertThrows(
                                ScriptException.class,
                                () -> engine.eval(
                                        "Document d[&(9, 9), #Red] { Glyph g0[] { point[&(0, 0)]; }" + doubling + "}"))
                        .getMessage(),
                containsString(Attributes.MAX_BYTES));
        assertThat(
                engine.eval(
                        "Document d[&(9, 9), #Red] { for[i : ->(1, 30000)] { Glyph g[] { circle[&(0, 0), i]; } } }"),
                instanceOf(Movie.class));
    }

    @Test
    void overlappingRendersDoNotRunOutOfDepths() throws Exception {
        Movie movie = (Movie)
                Scripts.engine("cdef")
                        .eval(
                                "Document d[&(2, 2), #Red] { Glyph g[] { point[&(0, 0)]; } for[i : ->(1, 25000)] { for[j : ->(1, 3)] { Render[g, ->(i, i + 1)]; } } }");
        assertThat(
                StageListing.of(movie, 1, 1, true),
                endsWith("2:" + " a(0,0)".repeat(6) + "\n25001:" + " a(0,0)".repeat(3) + "\n"));
    }
}
