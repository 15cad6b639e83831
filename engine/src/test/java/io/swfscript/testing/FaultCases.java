package io.swfscript.testing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.DynamicTest;

/**
 * Cases in which a comment beneath the faulty line points at the column with {@code ^}, or with {@code <} at column
 * 1, and gives a part of the message.
 */
public final class FaultCases {
    private static final Pattern CARET = Pattern.compile("// *(\\^|<) (error|warning): (.*)");
    private static final Pattern HINT = Pattern.compile("// *hint: (.*)");

    private FaultCases() {}

    public static Stream<DynamicTest> tests(String folder, Supplier<ScriptEngine> engines) throws IOException {
        return ScriptCase.tests(folder, each -> {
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
            String report = caret.group(2).equals("error")
                    ? errorOf(engines.get(), script, marker, column)
                    : warningsOf(engines, script);
            String headline = report.lines().findFirst().orElse("");
            assertThat(headline, startsWith("<script>:" + marker + ":" + column + ": " + caret.group(2) + ": "));
            assertThat(headline, containsString(caret.group(3)));
            lines.stream()
                    .map(HINT::matcher)
                    .filter(Matcher::matches)
                    .forEach(hint -> assertThat(report, containsString("hint: " + hint.group(1))));
        });
    }

    private static String errorOf(ScriptEngine engine, String script, int line, int column) {
        ScriptException error = assertThrows(ScriptException.class, () -> engine.eval(script));
        assertThat(
                error.getMessage(), List.of(error.getLineNumber(), error.getColumnNumber()), is(List.of(line, column)));
        return error.getMessage();
    }

    /** Twice, since a run that reuses what an earlier one built must warn all the same. */
    private static String warningsOf(Supplier<ScriptEngine> engines, String script) throws ScriptException {
        ScriptEngine first = engines.get();
        ScriptEngine second = engines.get();
        first.eval(script);
        second.eval(script);
        assertThat(Scripts.warningsOf(second), is(Scripts.warningsOf(first)));
        return Scripts.warningsOf(first);
    }
}
