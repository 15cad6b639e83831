package io.swfscript.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import javax.script.ScriptException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code swfscript compile} */
@Command(name = "compile", description = "Writes the movie that a script makes, by default beside it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompileCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private SingleRun job;

    @Override
    public Integer call() throws IOException, ScriptException {
        job.compile(command.commandLine().getOut());
        return 0;
    }
}
