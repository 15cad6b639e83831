package io.swfscript.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.Callable;
import javax.script.ScriptException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code swfscript run} */
@Command(name = "run", description = "Evaluates a script, and prints its output and then its result.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private SingleRun job;

    @Option(
            names = "--listing",
            description = "APScript: prints the optimized program as stack code, and does not run it.")
    private boolean listing;

    private boolean withinLine;

    @Override
    public Integer call() throws IOException, ScriptException {
        PrintWriter out = command.commandLine().getOut();
        Object result = job.run(listing, new Writer() {
            @Override
            public void write(char[] text, int start, int length) {
                withinLine = length == 0 ? withinLine : text[start + length - 1] != '\n';
                out.write(text, start, length);
            }

            @Override
            public void flush() {
                out.flush();
            }

            @Override
            public void close() {}
        });
        if (result != null) {
            if (withinLine) {
                out.println();
            }
            out.println(
                    result instanceof String text && text.endsWith("\n")
                            ? text.substring(0, text.length() - 1)
                            : result);
        }
        return 0;
    }
}
