package io.swfscript.sswf;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import io.swfscript.testing.Fixtures;
import io.swfscript.testing.Listing;
import io.swfscript.testing.ScriptCase;
import io.swfscript.testing.Scripts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases under {@code resources/sswf}. */
class ScriptCasesTest {
    private static final Pattern CARET = Pattern.compile("// *(\\^|<) (error|warning): (.*)");
    private static final Pattern HINT = Pattern.compile("// *hint: (.*)");

    private static ScriptEngine engine() {
        return Scripts.sswf(Map.of(Attributes.ROOT, Fixtures.FOLDER));
    }

    /** The expectation is an integer, a float, a string in quotes, true, false, null or a list. It fixes the type too. */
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

    /**
     * A comment beneath the faulty line points at the column with {@code ^}, or with {@code <} at column 1, and gives a
     * part of the message.
     */
    @TestFactory
    Stream<DynamicTest> faults() throws IOException {
        return ScriptCase.tests("sswf/faults", each -> {
            List<String> lines = each.script().lines().toList();
            int marker = IntStream.range(0, lines.size())
                    .filter(i -> CARET.matcher(lines.get(i)).matches())
                    .findFirst()
                    .orElseThrow();
            Matcher caret = CARET.matcher(lines.get(marker));
            assertThat(caret.matches(), is(true));
            int column = caret.group(1).equals("<") ? 1 : caret.start(1) + 1;
            String script = lines.stream()
                    .filter(line -> !CARET.matcher(line).matches()
                            && !HINT.matcher(line).matches())
                    .collect(Collectors.joining("\n"));

            String report = caret.group(2).equals("error") ? errorOf(script, marker, column) : warningsOf(script);
            String headline = report.lines().findFirst().orElse("");
            assertThat(headline, startsWith("<script>:" + marker + ":" + column + ": " + caret.group(2) + ": "));
            assertThat(headline, containsString(caret.group(3)));
            lines.stream()
                    .map(HINT::matcher)
                    .filter(Matcher::matches)
                    .forEach(hint -> assertThat(report, containsString("hint: " + hint.group(1))));
        });
    }

    private static String errorOf(String script, int line, int column) {
        ScriptException error = assertThrows(ScriptException.class, () -> engine().eval(script));
        assertThat(
                error.getMessage(), List.of(error.getLineNumber(), error.getColumnNumber()), is(List.of(line, column)));
        return error.getMessage();
    }

    /** Twice, since a run that reuses what an earlier one built must warn all the same. */
    private static String warningsOf(String script) throws ScriptException {
        ScriptEngine first = engine();
        ScriptEngine second = engine();
        first.eval(script);
        second.eval(script);
        assertThat(Scripts.warningsOf(second), is(Scripts.warningsOf(first)));
        return Scripts.warningsOf(first);
    }

    /** The expectation is the movie's {@link Listing}. A line of {@code ...} stands for any lines, and {@code *} for any text. */
    @TestFactory
    Stream<DynamicTest> movies() throws IOException {
        return ScriptCase.tests("sswf/movies", each -> {
            ScriptEngine engine = engine();
            String listing = String.join("\n", Listing.of(((Movie) engine.eval(each.script())).toBytes())) + "\n";
            String pattern = each.expected().stream()
                    .map(line -> line.equals("...")
                            ? "(?:.*\n)*?"
                            : Pattern.quote(line).replace("*", "\\E.*\\Q") + "\n")
                    .collect(Collectors.joining());
            assertThat(each.expected(), is(not(empty())));
            assertThat(
                    "expected\n" + String.join("\n", each.expected()) + "\nbut read\n" + listing,
                    listing.matches(pattern));
            assertThat(Scripts.warningsOf(engine), is(""));
        });
    }
}
