package io.swfscript.engine.internal.jsr223;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** The factory of any one language. A language's own factory only passes its {@link Language} to this. */
public abstract class EngineFactory implements ScriptEngineFactory {
    private static final String VERSION = readVersion();

    private final Language language;

    protected EngineFactory(Language language) {
        this.language = language;
    }

    private static String readVersion() {
        try (InputStream in = requireNonNull(EngineFactory.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public final ScriptEngine getScriptEngine() {
        return new Engine(this, language);
    }

    @Override
    public final String getEngineName() {
        return "swfscript " + language.title();
    }

    @Override
    public final String getEngineVersion() {
        return VERSION;
    }

    @Override
    public final String getLanguageName() {
        return language.title();
    }

    @Override
    public final String getLanguageVersion() {
        return language.version();
    }

    @Override
    public final List<String> getNames() {
        return language.names();
    }

    @Override
    public final List<String> getExtensions() {
        return language.extensions();
    }

    @Override
    public final List<String> getMimeTypes() {
        String name = language.names().get(0);
        return List.of("text/x-" + name, "application/x-" + name);
    }

    @Override
    public final @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            case ScriptEngine.NAME -> getNames().get(0);
            // A run leaves its top-level names in engine scope, where other threads can see them.
            case "THREADING" -> "MULTITHREADED";
            default -> null;
        };
    }

    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return object + "." + method + "(" + String.join(", ", arguments) + ")";
    }

    @Override
    public final String getOutputStatement(String text) {
        return language.outputStatement(text);
    }

    @Override
    public String getProgram(String... statements) {
        return Arrays.stream(statements).map(statement -> statement + ";\n").collect(Collectors.joining());
    }
}
