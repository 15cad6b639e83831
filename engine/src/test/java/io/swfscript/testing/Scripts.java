package io.swfscript.testing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Runs scripts as a host does, through javax.script alone. */
public final class Scripts {
    public static final Path CHECKOUT = Path.of(System.getProperty("checkout", ".."));

    private Scripts() {}

    /** A new engine whose warnings go to a {@link StringWriter}. */
    public static ScriptEngine engine(String name) {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName(name);
        engine.getContext().setErrorWriter(new StringWriter());
        return engine;
    }

    public static ScriptEngine sswf(Map<String, ?> bindings) {
        ScriptEngine engine = engine("sswf");
        bindings.forEach(engine::put);
        return engine;
    }

    public static String warningsOf(ScriptEngine engine) {
        return engine.getContext().getErrorWriter().toString();
    }

    public static Object eval(String script, Map<String, ?> bindings) throws ScriptException {
        return sswf(bindings).eval(script);
    }

    public static ScriptException failure(String script, Map<String, ?> bindings) {
        return assertThrows(ScriptException.class, () -> eval(script, bindings));
    }

    public static List<Path> filesIn(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> found = files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
            assertThat("files in " + folder, found, is(not(empty())));
            return found;
        }
    }
}
