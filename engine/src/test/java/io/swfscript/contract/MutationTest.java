package io.swfscript.contract;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.not;

import io.swfscript.engine.Attributes;
import io.swfscript.swf.Movie;
import io.swfscript.testing.Fixtures;
import io.swfscript.testing.HostData;
import io.swfscript.testing.ScriptCase;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a script is damaged, it gives a result or an error with a position: never an internal fault. */
class MutationTest {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[$#]?\\w+|\\S");
    private static final List<String> ODDITIES = List.of(
            "0",
            "-1",
            "65536",
            "2147483647",
            "1e308",
            "(0 / 0.0)",
            "\"\"",
            "\"\\0\"",
            "list { }",
            "list { 1, 2 }",
            "host",
            "host.items",
            "host.none",
            "$host",
            "$host.items",
            "NULL",
            "1e38",
            "(1, 2, 3)",
            "\\",
            "'",
            "$(",
            "..",
            "px",
            "\uFFFF",
            "\uD800",
            "label \"x\";",
            "end;",
            "(1; 2)",
            "if (0) { }",
            "true");

    @ParameterizedTest
    @ValueSource(strings = {"sswf", "asl", "cdef", "sfal", "apscript"})
    void mutatedScriptsGiveAResultOrAScriptException(String language) throws IOException {
        List<List<String>> seeds = new ArrayList<>();
        for (ScriptCase each : ScriptCase.readAll(language)) {
            seeds.add(TOKEN.matcher(each.script().replaceAll("(?m)^//.*", ""))
                    .results()
                    .map(token -> token.group())
                    .toList());
        }
        seeds.removeIf(List::isEmpty);
        Random random = new Random(Long.getLong("seed", 3));
        ScriptEngine engine = HostData.engine(language);
        engine.put("show", (HostData.Shower) values -> {});
        engine.setBindings(engine.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.GLOBAL_SCOPE);
        engine.getContext().setErrorWriter(Writer.nullWriter());
        engine.getContext().setWriter(Writer.nullWriter());
        int results = 0;
        int rounds = Integer.getInteger("rounds", 20_000);
        for (int round = 0; round < rounds; round++) {
            List<String> tokens = new ArrayList<>(pick(seeds, random));
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                mutate(tokens, seeds, random);
            }
            results += givesResult(
                            engine,
                            String.join(" ", tokens)
                                    .replaceAll(
                                            "(?<=[-+*<>=!&|^?.:]) (?=[*<>=&|^?.])|(?<=\\+) (?=\\+)|(?<=\\|) (?=\\|)|(?<=[&#>]) (?=\\()|(?<=\\d) (?=\\.)|(?<=\\.) (?=\\d)",
                                            ""))
                    ? 1
                    : 0;
        }
        assertThat("mutants must get past the parser too", results, greaterThan(rounds / 50));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void mutate(List<String> tokens, List<List<String>> seeds, Random random) {
        int at = random.nextInt(tokens.size());
        switch (random.nextInt(8)) {
            case 6, 7 -> {
                String like = tokens.get(at).matches("\\d+") ? "-?[\\d.e]+" : "\\W*[a-zA-Z]\\w*";
                List<String> alike = Stream.concat(tokens.stream(), ODDITIES.stream())
                        .filter(token -> token.matches(like))
                        .toList();
                tokens.set(at, tokens.get(at).matches(".*\\w") ? pick(alike, random) : tokens.get(at));
            }
            case 0 -> tokens.set(at, "");
            case 1 -> tokens.add(at, pick(pick(seeds, random), random));
            case 2 -> tokens.set(at, pick(tokens, random));
            case 3 -> tokens.set(at, "(" + String.join(" ", pick(seeds, random)) + ")");
            default -> tokens.set(at, pick(ODDITIES, random));
        }
    }

    private static boolean givesResult(ScriptEngine engine, String script) {
        Bindings bindings = new SimpleBindings(Map.of(
                "host",
                Map.of("items", List.of(1, "a")),
                Attributes.ROOT,
                Fixtures.FOLDER,
                Attributes.MAX_STEPS,
                5000,
                Attributes.MAX_MILLIS,
                200,
                Attributes.MAX_BYTES,
                1 << 22));
        try {
            if (engine.eval(script, bindings) instanceof Movie movie) {
                assertThat(movie.toBytes().length, greaterThan(8));
            }
            return true;
        } catch (ScriptException e) {
            assertThat(script + "\n" + e.getCause(), e.getMessage(), not(containsString("internal error")));
            assertThat(script, Math.min(e.getLineNumber(), e.getColumnNumber()), greaterThan(0));
            return false;
        }
    }
}
