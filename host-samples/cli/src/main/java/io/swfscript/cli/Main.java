package io.swfscript.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.host.Languages;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit status: 0 for success, 1 for an error in the script or its data, 2 for wrong usage. */
@Command(
        name = "swfscript",
        description = "Turns scripts and data into SWF movies.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            CompileCommand.class,
            RunCommand.class,
            DumpCommand.class,
            BatchCommand.class,
            PreviewCommand.class,
            ServeCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(arguments, writer(System.out), writer(System.err)));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        int status = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> {
                    err.println("swfscript: " + e.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
                    err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    err.println(Failures.describe(e));
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"swfscript " + Languages.all().get(0).getEngineVersion()};
        }
    }
}
