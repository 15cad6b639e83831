package io.swfscript.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.host.Languages;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit status: 0 for success, 1 for an error in the script or its data, 2 for wrong usage. */
@Command(
        name = "swfscript",
        description = "Turns scripts and data into SWF movies.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {
    private static final List<String> COMMANDS = List.of("compile", "run", "dump", "batch", "preview", "serve");

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // picocli would load these for types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(execute(arguments, writer(System.out), writer(System.err)));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
    }

    static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        int status = commandLineFor(arguments)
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

    /** Reading a command's annotations takes time, so where the arguments name one, the others are left out. */
    private static CommandLine commandLineFor(String[] arguments) {
        CommandLine line = new CommandLine(new Main());
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        for (String name : named ? List.of(arguments[0]) : COMMANDS) {
            line.addSubcommand(commandOf(name));
        }
        return line;
    }

    private static Object commandOf(String name) {
        return switch (name) {
            case "compile" -> new CompileCommand();
            case "run" -> new RunCommand();
            case "dump" -> new DumpCommand();
            case "batch" -> new BatchCommand();
            case "preview" -> new PreviewCommand();
            default -> new ServeCommand();
        };
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"swfscript " + Languages.all().get(0).getEngineVersion()};
        }
    }
}
