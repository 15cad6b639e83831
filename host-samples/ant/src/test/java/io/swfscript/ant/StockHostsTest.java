package io.swfscript.ant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.swfscript.swf.Movie;
import java.io.File;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the engines in hosts that know nothing of them. */
class StockHostsTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    private static String launch(String input, String tool, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (OutputStream keyboard = process.getOutputStream()) {
            keyboard.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).replace("\r", "");
        assertThat(output, process.waitFor(), is(0));
        return output;
    }

    @Test
    void antMakesAMovieInEachLanguage() throws Exception {
        // Only the task's own class path leads to the engines.
        String ant = Arrays.stream(CLASS_PATH.split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*ant(-launcher)?-[\\d.]+jar"))
                .collect(Collectors.joining(File.pathSeparator));
        String log = launch(
                "",
                "java",
                "-cp",
                ant,
                "org.apache.tools.ant.Main",
                "-Dengines=" + CLASS_PATH,
                "-Dout=" + folder,
                "-Drelease=2.5");
        assertThat(log, allOf(containsString("badge for 2.5"), not(containsString("warning"))));
        Map<String, Integer> frames = new HashMap<>();
        for (File file : folder.toFile().listFiles()) {
            Movie movie = Movie.read(Files.readAllBytes(file.toPath()));
            frames.put(file.getName(), movie.frameCount());
        }
        assertThat(
                frames,
                is(Map.of("orrery.swf", 360, "gear.swf", 1, "windmill.swf", 90, "hanoi.swf", 260, "badge.swf", 1)));
    }

    @Test
    void theDocumentedSessionOfJrunscriptRuns() throws Exception {
        String docs = Files.readString(Path.of(System.getProperty("checkout"), "docs/hosts.md"));
        List<String> session = docs.substring(docs.indexOf("sswf> "), docs.indexOf("```", docs.indexOf("sswf> ")))
                .lines()
                .toList();
        String typed = session.stream()
                .filter(line -> line.startsWith("sswf> "))
                .map(line -> line.substring("sswf> ".length()) + "\n")
                .collect(Collectors.joining());
        String shown = session.stream()
                .map(line -> line.startsWith("sswf> ") ? "sswf> " : line + "\n")
                .collect(Collectors.joining());
        assertThat(launch(typed, "jrunscript", "-cp", CLASS_PATH, "-l", "sswf"), containsString(shown));
    }
}
