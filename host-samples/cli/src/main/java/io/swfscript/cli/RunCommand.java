package io.swfscript.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javax.script.ScriptException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swfscript run} */
@Command(name = "run", description = "Evaluates a script, and prints its output and then its result.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScriptOptions options;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The script. Several SSWF files form one.")
    private List<Path> files;

    @Override
    public Integer call() throws IOException, ScriptException {
        Object result = options.compile(files).eval();
        if (result != null) {
            command.commandLine().getOut().println(result);
        }
        return 0;
    }
}
