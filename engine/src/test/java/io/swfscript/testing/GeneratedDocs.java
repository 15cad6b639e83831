package io.swfscript.testing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the parts of the docs that come from tables in the code to those tables. {@code -Dupdate} rewrites them. */
public final class GeneratedDocs {
    private GeneratedDocs() {}

    /** The table stands right after the comment {@code <!-- generated: NAME -->}. */
    public static void checkTable(String page, String name, List<String> headings, Stream<List<String>> rows)
            throws IOException {
        Path file = Scripts.CHECKOUT.resolve("docs").resolve(page);
        String text = Files.readString(file);
        String marker = "<!-- generated: " + name + " -->\n";
        assertThat(text, containsString(marker));
        String table = row(headings) + "|---".repeat(headings.size()) + "|\n"
                + rows.map(GeneratedDocs::row).collect(Collectors.joining());
        check(
                file,
                text.replaceFirst(Pattern.quote(marker) + "(?:\\|.*+\n)*+", Matcher.quoteReplacement(marker + table)));
    }

    public static void check(Path file, String expected) throws IOException {
        if (System.getProperty("update") != null) {
            Files.writeString(file, expected);
        }
        assertThat("-Dupdate rewrites " + file.getFileName(), Files.readString(file), is(expected));
    }

    public static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
