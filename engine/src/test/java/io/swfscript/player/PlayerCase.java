package io.swfscript.player;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import io.swfscript.asl.model.Project;
import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptEngine;
import io.swfscript.testing.Fixtures;
import io.swfscript.testing.Scripts;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.apache.commons.lang3.StringUtils;

/** A script and the {@code .expect} file beside it. docs/testing.md describes the lines. */
final class PlayerCase {
    private static final int DEFAULT_TOLERANCE = 3;

    private record Pixel(String line, String shot, int x, int y, int rgb, int tolerance) {}

    private final String name;
    private final Path script;
    private final Map<String, Object> bindings;
    private final List<String> steps = new ArrayList<>();
    private final List<String> traces = new ArrayList<>();
    private final List<Pixel> pixels = new ArrayList<>();
    private final List<String> served = new ArrayList<>();
    private int frame;

    private PlayerCase(String name, Path script, Map<String, Object> bindings) {
        this.name = name;
        this.script = script;
        this.bindings = bindings;
    }

    /** One case, or one for each value of an {@code each} line. */
    static List<PlayerCase> read(Path expectations) throws IOException {
        String name = expectations.getFileName().toString().replace(".expect", "");
        List<String> lines = Files.readAllLines(expectations).stream()
                .map(String::stripLeading)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        Path script = argumentOf("script", lines)
                .map(expectations::resolveSibling)
                .orElseGet(() -> Stream.of("sswf", "a8s", "an8", "cdef", "sfal", "aps")
                        .map(extension -> expectations.resolveSibling(name + "." + extension))
                        .filter(Files::exists)
                        .findFirst()
                        .orElseThrow());
        List<PlayerCase> cases = new ArrayList<>();
        String[] each = argumentOf("each", lines).orElse("").split(" ", -1);
        for (int i = 1; i < each.length; i++) {
            cases.add(new PlayerCase(name + "-" + each[i], script, Map.of(each[0], NumericText.parse(each[i]))));
        }
        if (cases.isEmpty()) {
            cases.add(new PlayerCase(name, script, Map.of()));
        }
        cases.forEach(playerCase -> lines.forEach(playerCase::add));
        return cases;
    }

    private static Optional<String> argumentOf(String word, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(word + " "))
                .map(line -> line.substring(word.length() + 1))
                .findFirst();
    }

    private void add(String line) {
        String[] words = line.split("[ ,]+", -1);
        switch (words[0]) {
            case "script", "each" -> {}
            case "serve" -> served.addAll(Arrays.asList(words).subList(1, words.length));
            case "frame" -> {
                for (int target = Integer.parseInt(words[1]); frame < target; frame++) {
                    steps.add("advance");
                }
            }
            case "pixel" -> {
                if (!steps.get(steps.size() - 1).startsWith("shot")) {
                    steps.add("shot " + name + "-" + frame + "-" + steps.size() + ".png");
                }
                int tolerance = words.length > 4 && words[4].startsWith("~")
                        ? Integer.parseInt(words[4].substring(1))
                        : DEFAULT_TOLERANCE;
                String shot = steps.get(steps.size() - 1).substring("shot ".length());
                pixels.add(new Pixel(
                        "frame " + frame + " " + line,
                        shot,
                        Integer.parseInt(words[1]),
                        Integer.parseInt(words[2]),
                        Integer.parseInt(words[3].substring(1), 16),
                        tolerance));
            }
            case "trace" -> traces.add(frame + " " + line.stripTrailing());
            case "webgl", "wait", "move", "press", "release", "click", "key" -> steps.add(String.join(" ", words));
            default -> throw new IllegalArgumentException(name + ": unknown line: " + line);
        }
    }

    String name() {
        return name;
    }

    void prepare(Path folder) throws IOException, ScriptException {
        boolean project = script.toString().endsWith(".an8");
        ScriptEngine engine = new ScriptEngineManager()
                .getEngineByExtension(project ? "a8s" : StringUtils.substringAfterLast(script.toString(), "."));
        if (project) {
            engine.put("project", Project.read(script));
        }
        bindings.forEach(engine::put);
        engine.put(Attributes.RESULT, "bytes");
        engine.put(Attributes.ROOT, List.of(script.getParent(), Fixtures.FOLDER, folder));
        engine.getContext().setErrorWriter(new StringWriter());
        Files.write(folder.resolve(name + ".swf"), (byte[]) ((SwfScriptEngine) engine)
                .compile(List.of(project ? new ScriptSource(name, "") : ScriptSource.read(script)))
                .eval());
        assertThat(Scripts.warningsOf(engine), is(""));
        Files.write(folder.resolve(name + ".steps"), steps);
        for (String file : served) {
            Files.copy(Fixtures.FOLDER.resolve(file), folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** The log must hold the expected traces, each in its frame, and no warning from the player. */
    void check(Path folder) throws IOException {
        assertThat("a case must expect something", pixels.size() + traces.size(), greaterThan(0));
        List<String> log = Files.readAllLines(folder.resolve(name + ".log")).stream()
                .map(String::stripTrailing)
                .toList();
        List<String> misses = new ArrayList<>();
        for (int i = 0; i < Math.max(log.size(), traces.size()) && misses.size() < 5; i++) {
            String wanted = i < traces.size() ? traces.get(i) : "nothing";
            String logged = i < log.size() ? log.get(i) : "nothing";
            if (!wanted.equals(logged)) {
                misses.add("expected " + wanted + " but got " + logged);
            }
        }
        for (Pixel pixel : pixels) {
            BufferedImage shot = ImageIO.read(folder.resolve(pixel.shot()).toFile());
            int seen = shot.getRGB(pixel.x(), pixel.y()) & 0xFFFFFF;
            if (IntStream.of(0, 8, 16)
                    .anyMatch(shift ->
                            Math.abs((seen >> shift & 0xFF) - (pixel.rgb() >> shift & 0xFF)) > pixel.tolerance())) {
                misses.add(pixel.line() + " is #"
                        + HexFormat.of().toHexDigits(seen).substring(2));
            }
        }
        assertThat(name + "\n" + String.join("\n", misses), misses.isEmpty());
    }
}
