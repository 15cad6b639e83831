package io.swfscript.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {}

    private static Outcome swfscript(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Outcome(status, out.toString().replace("\r", ""), err.toString());
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private static void assertFails(Outcome outcome, int status, String message) {
        assertThat(outcome.err(), outcome.status(), is(status));
        assertThat(
                outcome.err(),
                allOf(containsString(message), not(containsString("\tat ")), not(containsString("internal error"))));
        assertThat(outcome.out(), is(""));
    }

    @Test
    void compileWritesAMovieThatAnIndependentReaderDecodes() throws Exception {
        Path script = file("a.SSWF", "sequence { show frame { n }; }");
        assertThat(swfscript("compile", script, "-Dn=3", "-c"), is(new Outcome(0, "", "")));
        var movie = new com.flagstone.transform.Movie();
        movie.decodeFromFile(folder.resolve("a.swf").toFile());
        var header = (com.flagstone.transform.MovieHeader) movie.getObjects().get(0);
        assertThat(List.of(header.getFrameCount(), header.isCompressed()), contains(3, true));
    }

    @Test
    void aFailureLeavesTheOldOutputAndNothingElse() throws IOException {
        Path output = file("out.swf", "old");
        assertFails(
                swfscript("compile", file("a.sswf", "sequence {\n  oops; }"), "-o", output),
                1,
                "a.sswf:2:3: error: unknown name 'oops'");
        assertFails(swfscript("compile", file("a.sswf", "1 + 1"), "-o", output), 1, "nothing to show");
        assertThat(Files.readString(output), is("old"));
        assertThat(folder.toFile().list().length, is(2));
    }

    @Test
    void runPrintsTheResultUnlessItIsNull() throws IOException {
        Path script = file("a.sswf", "strf(\"%s %d %s %d %s\", id, id + 1, note, flag, off ? \"on\" : \"off\")");
        assertThat(
                swfscript("run", script, "-Did=007", "-Dnote=a=b", "-Dflag", "-D", "off=false")
                        .out(),
                is("007 8 a=b 1 off\n"));
        assertThat(swfscript("run", file("empty.sswf", "")), is(new Outcome(0, "", "")));
    }

    @Test
    void theEncodingAndTheLanguageCanBeNamed() throws IOException {
        Path script = Files.write(folder.resolve("a.txt"), "\"да\"".getBytes(Charset.forName("KOI8-R")));
        assertThat(
                swfscript("run", script, "--language", "sswf", "-e", "koi8-r").out(), is("да\n"));
    }

    @Test
    void dataOpensAsPeopleSaveIt() throws IOException {
        String json =
                "// prices\r\n{\"rows\": [{\"Name\": \"é\", \"price\": 1.50,},], \"big\": 5000000000, \"none\": null, \"Ok\": true}";
        Path script = file("a.sswf", "rows[0].name + rows[0].price + big + defined(\"none\") + ok");
        for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Path data = Files.write(folder.resolve("d.json"), json.getBytes(Charset.forName(encoding)));
            assertThat(swfscript("run", script, "--data", data).out(), is("é1.505000000000falsetrue\n"));
            assertThat(swfscript("run", script, "--data", data, "-DOK=x").out(), endsWith("falsex\n"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", quoteCharacter = '~', textBlock = """
            [1] --> d.json:1:1: error: expected a JSON object
            ~~ --> d.json:1:1: error: expected a JSON object
            {"a": 1 "b": 2} --> d.json:1:9: error:
            {"a": 1, "a": 2} --> Duplicate field 'a'
            {"a": [1 --> Unexpected end-of-input
            {} {} --> d.json:1:4: error: expected the end of the file
            {"swfscript.root": "/"} --> cannot set the engine's attribute
            """)
    void badDataIsRefusedWithItsPlace(String json, String message) throws IOException {
        assertFails(swfscript("run", file("a.sswf", "1"), "--data", file("d.json", json)), 1, message);
    }

    @Test
    void deepDataIsRefused() throws IOException {
        assertFails(
                swfscript("run", file("a.sswf", "1"), "--data", file("d.json", "{\"a\":" + "[".repeat(100_000))),
                1,
                "nesting depth");
    }

    @Test
    void filesThatCannotBeUsedAreNamed() throws IOException {
        assertFails(swfscript("run", folder.resolve("none.sswf")), 1, "none.sswf: there is no such file");
        assertFails(
                swfscript("compile", file("a.sswf", "sequence"), "-o", folder.resolve("no/a.swf")),
                1,
                "its folder does not exist");
        assertFails(swfscript("compile", folder.resolve("a.sswf"), "-o", folder), 1, "cannot write");
    }

    @Test
    void wrongUsageHasStatus2() throws IOException {
        Path script = file("a.sswf", "sequence");
        assertFails(swfscript(), 2, "--help");
        assertFails(swfscript("compil", script), 2, "compile");
        assertFails(swfscript("compile"), 2, "FILE");
        assertFails(swfscript("run", file("a.txt", "1")), 2, "--language");
        assertFails(swfscript("run", script, "--language", "cobol"), 2, "sswf");
        assertFails(swfscript("run", script, "-e", "klingon"), 2, "unknown encoding 'klingon'");
        assertFails(swfscript("run", script, "-I", script), 2, "not a folder");
        assertFails(swfscript("run", script, "-D", "=1"), 2, "has no name");
        assertFails(swfscript("compile", script, "-o", script), 2, "would overwrite the script");
    }

    @Test
    void helpAndVersion() {
        assertThat(swfscript("--help").out(), allOf(containsString("compile"), containsString("run")));
        assertThat(swfscript("compile", "--help").out(), containsString("--data"));
        assertThat(swfscript("--version").out().matches("swfscript \\d+\\.\\d+\\.\\d+\n"), is(true));
    }

    @Test
    void dumpListsEveryExampleAndRefusesADamagedFile() throws IOException {
        Path movie = folder.resolve("a.swf");
        for (String example : List.of("orrery", "chart", "banner", "buttons")) {
            assertThat(
                    swfscript("compile", "../scripts/" + example + ".sswf", "-o", movie), is(new Outcome(0, "", "")));
            assertThat(
                    swfscript("dump", movie).out(),
                    allOf(
                            containsString("DefineShape id="),
                            containsString("ShowFrame"),
                            not(containsString("Unknown"))));
        }
        assertFails(swfscript("dump", movie, "--max-bytes", 100), 1, "memory limit");
        assertFails(
                swfscript("dump", Files.write(movie, Arrays.copyOf(Files.readAllBytes(movie), 50))), 1, "cut short");
    }

    @Test
    void actionScriptFilesMakeAMovieOfOneFrame() throws IOException {
        Files.createDirectory(folder.resolve("app"));
        file("app/Helper.as", "class app.Helper { static function word() { return 'helped'; } }");
        Path main =
                file("app/Main.as", "class app.Main { static function main(root) { trace(Helper.word() + ${who}); } }");
        assertThat(swfscript("compile", main, "-Dwho=you"), is(new Outcome(0, "", "")));
        assertThat(
                swfscript("dump", folder.resolve("app/Main.swf")).out(),
                allOf(
                        containsString("helped"),
                        containsString("\"you\""),
                        containsString("\"main\""),
                        containsString("1 frame")));
        assertThat(swfscript("run", folder.resolve("app/Helper.as")).err(), containsString("no static function main"));
        assertFails(
                swfscript("compile", file("bare.as", "trace(1)\ntrace(")),
                1,
                "bare.as:2:6: error: this '(' is never closed");
    }

    private static Path example(String name) {
        return Path.of(System.getProperty("checkout"), "host-samples/scripts", name);
    }

    /** Debian's assimp-utils reads the file, and cuts each of the gear's 160 quads in two. */
    @Test
    @org.junit.jupiter.api.Tag("player")
    void anIndependentReaderAcceptsAnExportedModel() throws Exception {
        Path project = folder.resolve("gear.an8");
        Path model = folder.resolve("my gear.obj");
        assertThat(
                swfscript("run", example("gear.a8s"), "-Dteeth=10", "-Dthickness=4", "--save", project)
                        .status(),
                is(0));
        assertThat(
                swfscript("run", example("export-obj.a8s"), "--project", project, "-o", model),
                is(new Outcome(0, "1\n", "")));
        Process assimp = new ProcessBuilder("assimp", "info", model.toString())
                .redirectErrorStream(true)
                .start();
        String report = new String(assimp.getInputStream().readAllBytes(), UTF_8).replaceAll(" +", " ");
        assertThat(report, assimp.waitFor(), is(0));
        assertThat(
                report, allOf(containsString("Faces: 320"), containsString("'brass'"), containsString(" -2.000000)")));
    }

    @Test
    void aslOptionsAreChecked() throws IOException {
        Path script = file("a.a8s", "file $f; $f.open(\"$console\", \"w\"); $f.print(\"open\"); $scale = 2;");
        assertThat(swfscript("run", script).out(), is("open\n2.0\n"));
        assertFails(swfscript("run", script, "--project", folder.resolve("none.an8")), 1, "no such file");
        assertFails(swfscript("run", script, "--project", file("bad.an8", "object {")), 1, "bad.an8:1:1: error");
        assertFails(swfscript("run", script, "--object", "cat"), 2, "it has [object \"object01\"]");
        assertFails(swfscript("run", file("a.sswf", "1"), "--turntable", 3), 2, "are for ASL");
        assertFails(
                swfscript("run", example("export-obj.a8s"), "-o", folder.resolve("empty.obj")),
                1,
                "reports that it failed");
        assertThat(Files.exists(folder.resolve("empty.obj")) || Files.exists(folder.resolve("empty.mtl")), is(false));
    }
}
