package io.swfscript.actionscript;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.player.ScriptPlayer;
import io.swfscript.testing.Scripts;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Plays the scripts in {@code src/test/player/actionscript}. The first line lists versions, and {@code // =>} gives the
 * traces.
 */
@org.junit.jupiter.api.Tag("player")
class TracesTest {
    static final Path FOLDER = Path.of("src/test/player/actionscript").toAbsolutePath();

    @TestFactory
    Stream<DynamicTest> scripts() throws Exception {
        ScriptPlayer player = new ScriptPlayer("actionscript");
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : Scripts.filesIn(FOLDER, ".as")) {
            List<String> lines = Files.readAllLines(file);
            List<String> expected = lines.stream()
                    .filter(line -> line.contains("// => "))
                    .flatMap(line -> Arrays.stream(
                            StringUtils.substringAfterLast(line, "// => ").split(" \\| ")))
                    .toList();
            assertThat(file + " is a case or a part of one", file.getParent().equals(FOLDER), is(!expected.isEmpty()));
            for (String version : StringUtils.split(StringUtils.substringAfter(lines.get(0), "// versions"))) {
                String name = file.getFileName() + "-" + version;
                String script = "#include \"" + file.getFileName() + "\"";
                player.add(
                        name,
                        ScriptPlayer.movieOf(Integer.parseInt(version), List.of(script)),
                        Map.of(Attributes.ROOT, FOLDER));
                tests.add(dynamicTest(name, () -> assertThat(name, player.traces(name), contains(expected.toArray()))));
            }
        }
        player.play();
        return tests.stream();
    }

    record Item(String name, BigDecimal price, List<String> tags) {}

    @Test
    void boundValuesArriveAsData() throws Exception {
        String hostile = "\"); trace('x'); } */ \\ ${1} é日😀";
        Map<String, Object> gaps = new LinkedHashMap<>();
        gaps.put("z", null);
        gaps.put("a b\"", Optional.of(DayOfWeek.MONDAY));
        Map<String, Object> data = Map.of(
                "hostile", hostile,
                "item", new Item("tea", new BigDecimal("2.50"), List.of("hot", "green")),
                "gaps", gaps,
                "big", "é😀".repeat(30_000),
                "zip", NumericText.parse("007"),
                "n", NumericText.parse("41"),
                "many", IntStream.range(0, 20_000).toArray());
        ScriptPlayer player = new ScriptPlayer("templates");
        player.add("data", ScriptPlayer.movieOf(7, List.of("""
                trace(${hostile});
                var item = ${item}, gaps = ${gaps}, big = ${big}, many = ${many};
                trace(item.name + " " + (item.price + 1) + " " + item.tags[1] + " " + item.tags.length);
                trace(gaps.z + " " + gaps['a b"']);
                trace(big.length + " " + big.substr(20997, 9) + " " + many.length + " " + many[19999]);
                trace(${zip} + " " + (${n} + 1) + " " + ${list { 1; "b"; sswf.col.blue }} + " " + ${strf("%03d", n)});
                trace({${"ke" + "y"}: ${true}}.key);""")), data);
        player.play();
        assertThat(
                player.traces("data"),
                contains(
                        hostile,
                        "tea 3.5 green 2",
                        "null MONDAY",
                        "90000 é😀é😀é😀 20000 19999",
                        "007 42 1,b,255 041",
                        "true"));
    }

    @Test
    void twentyThousandLinesRunInsideALoopThatNoOneJumpCouldSpan() throws Exception {
        StringBuilder script = new StringBuilder(
                "var total = 0, last;\nfor (var round = 0; round < 3; round++) {\nif (round == 1) continue;\n");
        for (int line = 0; line < 20_000; line += 2) {
            script.append("last = \"string number ").append(line).append("\";\n");
            script.append("if (last == \"string number ").append(line).append("\") total++;\n");
        }
        script.append("}\ntrace(total); trace(last);");
        ScriptPlayer player = new ScriptPlayer("large");
        for (int version : List.of(6, 7, 8)) {
            player.add("large" + version, ScriptPlayer.movieOf(version, List.of(script.toString())), Map.of());
        }
        player.play();
        for (int version : List.of(6, 7, 8)) {
            assertThat(player.traces("large" + version), contains("20000", "string number 19998"));
        }
    }
}
