package io.swfscript.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples in the README and the docs, page by page. docs/testing.md describes the blocks. */
class DocsTest {
    private static final Path CHECKOUT =
            Path.of(System.getProperty("checkout", "../..")).toAbsolutePath();
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^```(\\w*)([^\n]*)\n(.*?)^```$(?:\n+```output\n(.*?)^```$)?");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");
    private static final String JAVA_PROLOGUE = Stream.of(
                    "java.util",
                    "java.nio.file",
                    "javax.script",
                    "io.swfscript.asl",
                    "io.swfscript.asl.geometry",
                    "io.swfscript.asl.info",
                    "io.swfscript.asl.model",
                    "io.swfscript.bindings",
                    "io.swfscript.engine",
                    "io.swfscript.swf",
                    "io.swfscript.swf.build",
                    "io.swfscript.swf.shape",
                    "io.swfscript.swf.tag",
                    "io.swfscript.swf.type")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining(
                    "", "", "public class Example { public static void main(String[] args) throws Exception {"));

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(CHECKOUT.resolve("README.md")),
                    docs.filter(file -> file.toString().endsWith(".md")))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String prose = BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\n]*`", "");
        LINK.matcher(prose)
                .results()
                .forEach(link -> assertThat(link.group(1), Files.exists(page.resolveSibling(link.group(1)))));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesDoWhatTheySay(Path page) throws Exception {
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            Map<String, String> options = Pattern.compile("(\\w+)=(\\S+)")
                    .matcher(block.group(2))
                    .results()
                    .collect(Collectors.toMap(option -> option.group(1), option -> option.group(2)));
            String code = block.group(3);
            String file = options.getOrDefault("file", "example." + block.group(1));
            Files.writeString(folder.resolve(file), code);
            String printed = switch (options.containsKey("run") ? "data" : block.group(1)) {
                case "sswf", "asl", "cdef", "sfal", "aps", "aphtml" ->
                    script(file, options.get("with"), block.group(4) != null);
                case "java" -> java(code);
                case "sh" -> shell(code);
                case "data", "json", "xml", "csv" -> null;
                default -> fail("no way to run a block of '" + block.group(1) + "' in " + page);
            };
            if (block.group(4) != null) {
                assertThat(code, printed, is(block.group(4)));
            }
        }
    }

    private String script(String file, String with, boolean mayFail) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Stream<String> files = Stream.of(with, file)
                .filter(Objects::nonNull)
                .map(name -> folder.resolve(name).toString());
        Main.execute(
                Stream.concat(
                                Stream.of(
                                        "run",
                                        "-I",
                                        CHECKOUT.resolve("host-samples/scripts").toString()),
                                files)
                        .toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        assertThat(mayFail ? "" : err.toString(), is(""));
        return (err.toString() + out).replace(folder + File.separator, "").replace("\r", "");
    }

    private String java(String code) throws Exception {
        Files.writeString(
                folder.resolve("Example.java"), code.contains("class Example") ? code : JAVA_PROLOGUE + code + "}}");
        return launch(List.of("Example.java"));
    }

    /** .ci/run runs the Maven commands, and the launcher itself. */
    private String shell(String code) throws Exception {
        StringBuilder printed = new StringBuilder();
        for (String line : code.lines().filter(each -> !each.startsWith("mvn ")).toList()) {
            assertThat(line, startsWith("./swfscript "));
            Stream<String> arguments = Arrays.stream(line.split(" ", -1))
                    .skip(1)
                    .map(word -> word.startsWith("host-samples/")
                            ? CHECKOUT.resolve(word).toString()
                            : word);
            printed.append(launch(
                    Stream.concat(Stream.of(Main.class.getName()), arguments).toList()));
        }
        return printed.toString();
    }

    private String launch(List<String> arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8).replace("\r", "");
        assertThat(printed, process.waitFor(), is(0));
        assertThat(printed, not(containsString("warning")));
        return printed;
    }
}
