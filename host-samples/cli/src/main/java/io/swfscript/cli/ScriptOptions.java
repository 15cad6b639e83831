package io.swfscript.cli;

import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptEngine;
import io.swfscript.host.JsonData;
import io.swfscript.host.Languages;
import io.swfscript.host.Template;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that every command that runs a script has. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ScriptOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "-D", paramLabel = "NAME[=VALUE]", description = "Binds a name, to 1 if no value is given.")
    private List<String> definitions = List.of();

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description =
                    "Binds the members of a JSON object, which -D overrides. For batch, the rows: CSV or JSON Lines.")
    private List<Path> dataFiles = List.of();

    @Option(names = "-I", paramLabel = "DIR", description = "Lets the script read this folder as well as its own.")
    private List<Path> folders = List.of();

    @Option(
            names = {"-c", "--compress"},
            description = "Compresses the movie, unless the script says otherwise.")
    private boolean compress;

    @Option(
            names = {"-e", "--encoding"},
            paramLabel = "NAME",
            converter = Encoding.class,
            description = "The encoding of files that have no byte-order mark. By default it is detected.")
    private @Nullable Charset encoding;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            description = "The language, if the file's extension does not tell.")
    private @Nullable String language;

    static final class Encoding implements picocli.CommandLine.ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new picocli.CommandLine.TypeConversionException("unknown encoding '" + name + "'");
            }
        }
    }

    /** An engine for the files' language, with the options' bindings and attributes. */
    SwfScriptEngine engineFor(List<Path> files) throws IOException, ScriptException {
        SwfScriptEngine engine = (SwfScriptEngine) factoryFor(files).getScriptEngine();
        engine.getContext().setWriter(command.commandLine().getOut());
        engine.getContext().setErrorWriter(command.commandLine().getErr());
        engine.getBindings(ScriptContext.ENGINE_SCOPE).putAll(bindings(files));
        return engine;
    }

    /** The options' bindings and attributes. Scripts may read the folders of {@code files}. */
    Map<String, @Nullable Object> bindings(List<Path> files) throws IOException, ScriptException {
        Map<String, Object> defined = definitions();
        Map<String, @Nullable Object> all =
                new LinkedHashMap<>(Map.of(Attributes.ROOT, readableFolders(files), Attributes.COMPRESS, compress));
        for (Path file : dataFiles) {
            all.putAll(JsonData.bindings(read(file)));
        }
        // A -D overrides data whose name differs only in case, since some languages would read either.
        all.keySet().removeIf(key -> defined.keySet().stream().anyMatch(key::equalsIgnoreCase));
        all.putAll(defined);
        return all;
    }

    /** The template in {@code file}, which is read when it is first used. */
    Template template(Path file) {
        return new Template(file, factoryFor(List.of(file)), encoding);
    }

    @Nullable
    Charset encoding() {
        return encoding;
    }

    /** Takes the files of {@code --data} away from the bindings, for a command that reads them in its own way. */
    List<Path> takeDataFiles() {
        List<Path> taken = dataFiles;
        dataFiles = List.of();
        return taken;
    }

    /** A project stands for an empty script. */
    List<ScriptSource> read(List<Path> files) throws IOException, ScriptException {
        List<ScriptSource> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(Languages.isProject(file) ? new ScriptSource(file.toString(), "") : read(file));
        }
        return sources;
    }

    private ScriptSource read(Path file) throws IOException, ScriptException {
        try {
            return ScriptSource.read(file, encoding, command.commandLine().getErr()::println);
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
    }

    private ScriptEngineFactory factoryFor(List<Path> files) {
        if (language != null) {
            return Languages.named(language)
                    .orElseThrow(
                            () -> usage("unknown language '" + language + "'; the languages are " + Languages.names()));
        }
        List<ScriptEngineFactory> factories = files.stream()
                .map(file -> Languages.of(file)
                        .orElseThrow(() -> usage("the extension of " + file
                                + " names no language; add --language with one of " + Languages.names())))
                .toList();
        if (factories.stream()
                        .map(ScriptEngineFactory::getEngineName)
                        .distinct()
                        .count()
                > 1) {
            throw usage("the files are in different languages");
        }
        return factories.get(0);
    }

    private Map<String, Object> definitions() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String definition : definitions) {
            int sign = definition.indexOf('=');
            if (sign == 0 || definition.isEmpty()) {
                throw usage("-D" + definition + " has no name");
            }
            values.put(
                    sign < 0 ? definition : definition.substring(0, sign),
                    sign < 0 ? 1 : NumericText.parse(definition.substring(sign + 1)));
        }
        return values;
    }

    private List<Path> readableFolders(List<Path> files) {
        List<Path> readable = new ArrayList<>();
        files.stream().filter(Files::isDirectory).forEach(readable::add);
        files.stream()
                .filter(Files::isRegularFile)
                .forEach(file -> readable.add(file.toAbsolutePath().getParent()));
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw usage("-I " + folder + " is not a folder");
            }
            readable.add(folder);
        }
        return readable;
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
