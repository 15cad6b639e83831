package io.swfscript.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;

import io.swfscript.swf.Movie;
import io.swfscript.swf.tag.DefineEditText;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BatchTest {
    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    /** The label of each movie, by its file's name. */
    private Map<String, String> batch(String name, byte[] rows, int status, String... more) throws IOException {
        Path template = Files.writeString(
                folder.resolve("a.aps"), "movie.text(0, 0, 9, name + '=' + unitPrice * 2 + '=' + unitPrice);");
        List<String> arguments = new ArrayList<>(List.of(
                "batch",
                template.toString(),
                "--data",
                Files.write(folder.resolve(name), rows).toString(),
                "-o",
                folder + "/out/{id}.swf"));
        arguments.addAll(List.of(more));
        int exit = Main.execute(
                arguments.toArray(String[]::new), new PrintWriter(new StringWriter()), new PrintWriter(err));
        assertThat(err.toString(), exit, is(status));
        Map<String, String> labels = new TreeMap<>();
        for (File movie : requireNonNullElse(folder.resolve("out").toFile().listFiles(), new File[0])) {
            Movie.read(Files.readAllBytes(movie.toPath())).tags().stream()
                    .filter(DefineEditText.class::isInstance)
                    .forEach(tag -> labels.put(
                            movie.getName(), ((DefineEditText) tag).field().text()));
        }
        return labels;
    }

    static Stream<Object[]> savedForms() {
        return Stream.of(
                new Object[] {"UTF-8", "id,name,unit_price\n007,Zoë,1.50\n2,\"a, b\",1234.5"},
                new Object[] {
                    "UTF-8", "\uFEFFsep=;\r\nID; Name ;Unit Price\r\n007;Zoë;1,50\r\n;;\r\n\r\n2;a, b;1.234,5\r\n"
                },
                new Object[] {
                    "windows-1252",
                    "Prices, winter;;\rPrinted;2026;\r;;\rId;NAME;unit-price;\r007;Zoë;1,50;\r2;a, b;1234,5;\r\u001A"
                },
                new Object[] {"UTF-16", "id\tname\tunitPrice\r\n007\tZoë\t1.50\r\n2\ta, b\t1,234.5\r\n"},
                new Object[] {
                    "UTF-16LE", "\"id\",\"name\",\"unitPrice\"\n\"007\",\"Zoë\",\"1,50\"\n2, \"a, b\" ,\"1234,5\"\n"
                });
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aTableGivesTheSameMoviesHoweverItWasSaved(String encoding, String text) throws IOException {
        assertThat(
                batch("rows.csv", text.getBytes(encoding), 0),
                is(Map.of("007.swf", "Zoë=3=1.50", "2.swf", "a, b=2469=1234.5")));
    }

    @Test
    void badRowsAreReportedByLineWhileTheRestGoOn() throws IOException {
        String rows =
                "id,name,unitPrice\na,\"two\nlines\",1\n../b,x,1\n..,x,1\nA,x,2\nc,x,cheap\nd,x,1,extra\n,x,1\ne,x,\"1,234\"\nf,x,3\ng,\"open,4\nh,x,5\n";
        assertThat(batch("rows.csv", rows.getBytes(UTF_8), 1).keySet(), contains("a.swf", "f.swf"));
        for (String expected : List.of(
                ":4: error: \"../b\" cannot be",
                ":5: error: \"..\" cannot be",
                "is the movie of line 2 already",
                ":7: error: the template failed",
                ":8: error: cell 4",
                ":9: error: there is no value of 'id'",
                ":10: error: the comma in 1,234",
                ":12: error: a quote is never closed")) {
            assertThat(err.toString(), containsString(expected));
        }
    }

    @Test
    void theDecimalMarkCanBeNamed() throws IOException {
        assertThat(
                batch("rows.csv", "id,name,unitPrice\na,x,\"1,234\"".getBytes(UTF_8), 0, "--decimal", "point"),
                is(Map.of("a.swf", "x=2468=1234")));
    }

    @Test
    void jsonLines() throws IOException {
        String rows =
                "{\"id\": 1, \"name\": \"a\", \"unitPrice\": 0.50}\n\n{\"id\": \n{\"id\": 2, \"swfscript.root\": \"..\"}\n";
        assertThat(batch("rows.jsonl", rows.getBytes(UTF_16), 1), is(Map.of("1.swf", "a=1=0.50")));
        assertThat(
                err.toString(),
                allOf(containsString("rows.jsonl:3: error"), containsString("rows.jsonl:4: error: data cannot set")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,price|with the column id",
                "id,Name,NAME|two columns",
                "id,swfscript.root|cannot set the engine's attribute"
            })
    void aWrongHeaderIsNamed(String header, String message) throws IOException {
        assertThat(batch("rows.csv", (header + "\n1,2").getBytes(UTF_8), 1), is(Map.of()));
        assertThat(err.toString(), containsString(message));
    }

    @Test
    void anotherCodePageMustBeNamed() throws IOException {
        byte[] rows = "id,name,unitPrice\na,Москва,1".getBytes(Charset.forName("windows-1251"));
        assertThat(batch("rows.csv", rows, 1), is(Map.of()));
        assertThat(err.toString(), containsString("line 2 is not UTF-8"));
        assertThat(batch("rows.csv", rows, 0, "-e", "windows-1251"), is(Map.of("a.swf", "Москва=2=1")));
    }

    @Test
    void aJsonArrayIsNamedOnce() throws IOException {
        assertThat(batch("rows.json", "[\n{\"id\": 1},\n{\"id\": 2}\n]".getBytes(UTF_8), 1), is(Map.of()));
        assertThat(
                err.toString().lines().toList(), contains(containsString("rows.json:1: error: this is a JSON array")));
    }

    @Test
    void aTerminalGetsAProgressBar() throws IOException {
        new Report(Files.writeString(folder.resolve("rows.csv"), "id\na\nb\nc\n"), new PrintWriter(err), true)
                .written(2, "");
        assertThat(err.toString(), endsWith("[" + "#".repeat(15) + " ".repeat(15) + "] 1 written, 0 failed"));
    }

    @Test
    @org.junit.jupiter.api.Tag("load")
    void aHundredThousandRowsRunInASmallHeapAndAKillLeavesNoPartialMovie() throws Exception {
        Files.writeString(folder.resolve("a.sswf"), "sequence { show frame { 1 + id % 900 }; };");
        Files.write(
                folder.resolve("rows.csv"),
                Stream.concat(
                                Stream.of("id,note"),
                                IntStream.range(0, 100_000).mapToObj(i -> i + "," + "x".repeat(500)))
                        .toList());
        ProcessBuilder batch = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "batch",
                        "a.sswf",
                        "--data",
                        "rows.csv",
                        "-o",
                        "out/{id}.swf")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        Process killed = batch.start();
        while (killed.isAlive() && !Files.exists(folder.resolve("out/2000.swf"))) {
            Thread.sleep(5);
        }
        killed.destroyForcibly().waitFor();
        assertThat(wholeMovies(), allOf(greaterThan(1000), lessThan(100_000)));
        assertThat(
                new String(batch.start().getInputStream().readAllBytes(), UTF_8).strip(), is("100000 movies written"));
        assertThat(wholeMovies(), is(100_000));
    }

    private int wholeMovies() throws IOException {
        File[] movies = folder.resolve("out").toFile().listFiles((parent, name) -> name.endsWith(".swf"));
        for (File movie : movies) {
            assertThat(
                    Movie.read(Files.readAllBytes(movie.toPath())).frameCount(),
                    is(1 + Integer.parseInt(movie.getName().replace(".swf", "")) % 900));
        }
        return movies.length;
    }
}
