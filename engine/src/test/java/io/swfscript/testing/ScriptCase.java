package io.swfscript.testing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptException;
import org.junit.jupiter.api.DynamicTest;

/**
 * A script with its expectation, from a {@code .cases} file. Blank lines separate cases, and lines that start with
 * {@code #} are notes. The expectation follows {@code -->}: on the script's only line, or on lines of its own.
 */
public record ScriptCase(Path file, int line, String script, List<String> expected) {
    private static final String ARROW = "-->";

    public interface Check {
        void run(ScriptCase scriptCase) throws Exception;
    }

    public static Stream<DynamicTest> tests(String folder, Check check) throws IOException {
        return readAll(folder).stream()
                .map(each -> dynamicTest(each.name(), () -> {
                    try {
                        check.run(each);
                    } catch (AssertionError | ScriptException e) {
                        throw new AssertionError(each.name() + "\n" + e.getMessage(), e);
                    }
                }));
    }

    public static List<ScriptCase> readAll(String folder) throws IOException {
        List<ScriptCase> cases = new ArrayList<>();
        for (Path file : Scripts.filesIn(Path.of("src/test/resources", folder), ".cases")) {
            read(file, cases);
        }
        return cases;
    }

    private static void read(Path file, List<ScriptCase> cases) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int start = 0;
        for (int i = 0; i <= lines.size(); i++) {
            String line = i < lines.size() ? lines.get(i) : "";
            int arrow = line.indexOf(" " + ARROW + " ");
            if (line.isBlank() || line.startsWith("#") || (arrow > 0 && start == i)) {
                if (start < i) {
                    cases.add(of(file, start + 1, lines.subList(start, i)));
                } else if (arrow > 0 && !line.startsWith("#")) {
                    cases.add(new ScriptCase(
                            file,
                            i + 1,
                            line.substring(0, arrow),
                            List.of(line.substring(arrow + ARROW.length() + 2))));
                }
                start = i + 1;
            }
        }
    }

    private static ScriptCase of(Path file, int line, List<String> lines) {
        return new ScriptCase(
                file,
                line,
                lines.stream().filter(each -> !each.startsWith(ARROW)).collect(Collectors.joining("\n")),
                lines.stream()
                        .filter(each -> each.startsWith(ARROW))
                        .map(each -> each.substring(ARROW.length() + 1))
                        .toList());
    }

    /** An expected line of {@code ...} stands for any lines, and {@code *} for any text. */
    public void assertMatches(String lines) {
        String pattern = expected.stream()
                .map(line ->
                        line.equals("...") ? "(?:.*\n)*?" : Pattern.quote(line).replace("*", "\\E.*\\Q") + "\n")
                .collect(Collectors.joining());
        assertThat(expected, is(not(empty())));
        assertThat("expected\n" + String.join("\n", expected) + "\nbut read\n" + lines, lines.matches(pattern));
    }

    public String name() {
        return file.getFileName() + ":" + line + " "
                + script.lines().findFirst().orElse("");
    }
}
