package io.swfscript.cli;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.Asl;
import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.model.Catalog;
import io.swfscript.asl.model.Named;
import io.swfscript.asl.model.Project;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.host.Languages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options for ASL scripts and their projects. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AslOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--project", paramLabel = "FILE.an8", description = "ASL: the project to work on.")
    private @Nullable Path projectFile;

    @Option(names = "--save", paramLabel = "FILE.an8", description = "ASL: saves the project after the script.")
    private @Nullable Path saveAs;

    @Option(names = "--object", paramLabel = "NAME", description = "ASL: the current object; by default the first.")
    private @Nullable String object;

    @Option(names = "--scene", paramLabel = "NAME", description = "ASL: the current scene; by default the first.")
    private @Nullable String scene;

    @Option(names = "--turntable", paramLabel = "N", description = "ASL: the movie spins the object through N frames.")
    private @Nullable Integer turntable;

    @Option(names = "--file", paramLabel = "FILE", description = "ASL: the file that a #file directive reads.")
    private @Nullable Path input;

    @Option(names = "--write", paramLabel = "DIR", description = "ASL: lets the script write in this folder.")
    private @Nullable Path writable;

    private @Nullable Project project;

    /**
     * Binds the project and sets the attributes. Returns whether the script is an exporter, whose file is {@code
     * output}.
     */
    boolean prepare(ScriptEngine engine, List<Path> files, List<ScriptSource> sources, @Nullable Path output)
            throws IOException, ScriptException {
        if (!engine.getFactory().getNames().contains("asl")) {
            if (Stream.of(projectFile, saveAs, object, scene, turntable, input, writable)
                    .anyMatch(Objects::nonNull)) {
                throw usage("--project, --save, --object, --scene, --turntable, --file and --write are for ASL");
            }
            return false;
        }
        if (turntable != null && turntable < 1) {
            throw usage("--turntable needs 1 frame or more");
        }
        project = load(Stream.concat(files.stream().filter(Languages::isProject), Stream.ofNullable(projectFile))
                .toList());
        engine.put("project", project);
        boolean exports = output != null && Asl.describe(sources).kind() == ScriptInfo.Kind.EXPORT;
        Path folder = writable == null && exports
                ? requireNonNull(output).toAbsolutePath().getParent()
                : writable;
        putIfGiven(engine, Attributes.TURNTABLE, turntable);
        putIfGiven(engine, Attributes.FILE, exports ? output : input);
        putIfGiven(engine, Attributes.WRITE_ROOT, folder);
        return exports;
    }

    /** Saves the project, if that was asked for. */
    void finish() throws IOException {
        if (saveAs != null) {
            try {
                requireNonNull(project).save(saveAs);
            } catch (IOException e) {
                throw Failures.cannot("write", saveAs, e);
            }
        }
    }

    private Project load(List<Path> files) throws IOException, ScriptException {
        if (files.size() > 1) {
            throw usage("there can be only one project");
        }
        Project loaded;
        try {
            loaded = files.isEmpty() ? new Project() : Project.read(files.get(0));
        } catch (IOException e) {
            throw Failures.cannot("read", files.get(0), e);
        }
        if (object != null) {
            loaded.setCurrentObject(named(loaded.objects(), object));
        }
        if (scene != null) {
            loaded.setCurrentScene(named(loaded.scenes(), scene));
        }
        return loaded;
    }

    private <T extends Named> T named(Catalog<T> parts, String name) {
        T part = parts.find(name);
        if (part == null) {
            throw usage("the project has no \"" + name + "\"; it has " + parts);
        }
        return part;
    }

    private static void putIfGiven(ScriptEngine engine, String attribute, @Nullable Object value) {
        if (value != null) {
            engine.put(attribute, value);
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
