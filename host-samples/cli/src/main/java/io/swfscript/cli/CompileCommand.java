package io.swfscript.cli;

import io.swfscript.engine.Attributes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javax.script.CompiledScript;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swfscript compile} */
@Command(name = "compile", description = "Writes the movie that a script makes.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompileCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScriptOptions options;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The script. Several SSWF files form one.")
    private List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.swf",
            description = "Where to write. By default, beside the last FILE with the extension .swf.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException, ScriptException {
        CompiledScript script = options.compile(files);
        Path last = files.get(files.size() - 1);
        Path target = output != null
                ? output
                : last.resolveSibling(last.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".swf");
        for (Path file : files) {
            if (Files.exists(target) && Files.isSameFile(target, file)) {
                throw new ParameterException(
                        command.commandLine(), "the output " + target + " would overwrite the script");
            }
        }
        script.getEngine().put(Attributes.RESULT, "bytes");
        OutputFiles.replace(target, (byte[]) script.eval());
        return 0;
    }
}
