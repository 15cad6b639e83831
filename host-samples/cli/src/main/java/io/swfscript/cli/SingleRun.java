package io.swfscript.cli;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.OutputFile;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptEngine;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.CompiledScript;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code compile} and {@code run} share: one evaluation of some files, and the file that it writes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SingleRun {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Mixin
    private ScriptOptions options;

    @Mixin
    private AslOptions asl;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The script, or an .an8 project. Several files form one script.")
    private List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write the movie, or an ASL exporter's file.")
    private @Nullable Path output;

    /** Writes the movie to OUT, or else beside the last file. */
    void compile(Writer out) throws IOException, ScriptException {
        evaluate(out, output != null ? output : beside(files.get(files.size() - 1), ".swf"), false);
    }

    private static Path beside(Path file, String extension) {
        return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + extension);
    }

    /** Returns the script's result; null if that is a movie which went to OUT. */
    @Nullable
    Object run(boolean listing, Writer out) throws IOException, ScriptException {
        return evaluate(out, output, listing);
    }

    private @Nullable Object evaluate(Writer out, @Nullable Path target, boolean listing)
            throws IOException, ScriptException {
        SwfScriptEngine engine = options.engineFor(files);
        engine.getContext().setWriter(out);
        if (listing) {
            if (!engine.getFactory().getLanguageName().startsWith("APScript")) {
                throw new ParameterException(command.commandLine(), "--listing is for APScript");
            }
            engine.put(Attributes.LISTING, true);
        }
        List<ScriptSource> sources = options.read(files);
        CompiledScript script = engine.compile(sources);
        for (Path file : files) {
            if (target != null && Files.exists(target) && Files.isSameFile(target, file)) {
                throw new ParameterException(
                        command.commandLine(), "the output " + target + " would overwrite the script");
            }
        }
        if (engine.get(Attributes.STATE) == null && Files.isRegularFile(files.get(0))) {
            engine.put(Attributes.STATE, beside(files.get(0), ".state.xml"));
        }
        boolean exports = asl.prepare(engine, files, sources, output);
        boolean writesMovie = target != null && !exports;
        if (writesMovie) {
            engine.put(Attributes.RESULT, "bytes");
        }
        Object result = script.eval();
        if (exports && Integer.valueOf(0).equals(result)) {
            throw new ScriptException("the exporter reports that it failed, so " + target + " is not written");
        }
        if (writesMovie) {
            try {
                OutputFile.write(requireNonNull(target), (byte[]) result);
            } catch (IOException e) {
                throw Failures.cannot("write", requireNonNull(target), e);
            }
        }
        asl.finish();
        return writesMovie ? null : result;
    }
}
