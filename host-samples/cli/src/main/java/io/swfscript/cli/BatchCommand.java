package io.swfscript.cli;

import io.swfscript.host.Template;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swfscript batch} */
@Command(name = "batch", description = "Writes a movie for each row of the file that --data names.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BatchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScriptOptions options;

    @Parameters(paramLabel = "FILE", description = "The template.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "'out/{id}.swf'",
            description = "The movies' names, with {column} for a cell and {#} for the row's number.")
    private String pattern;

    @Option(
            names = "--decimal",
            paramLabel = "comma|point",
            description = "The decimal mark, where the cells leave it open.")
    private Cells.@Nullable Mark decimalMark;

    @Override
    public Integer call() throws IOException, ScriptException, InterruptedException {
        List<Path> dataFiles = options.takeDataFiles();
        if (dataFiles.size() != 1) {
            throw new ParameterException(command.commandLine(), "batch needs one --data file");
        }
        Path data = dataFiles.get(0);
        OutputNames names;
        try {
            names = new OutputNames(pattern, List.of(file, data));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
        }
        Batch batch = new Batch(
                compile(),
                options.bindings(List.of(file)),
                names,
                new Report(data, command.commandLine().getErr(), onTerminal()));
        try (Rows rows = open(data, names)) {
            return batch.run(rows, command.commandLine().getOut()) ? 0 : 1;
        }
    }

    private Template.Compiled compile() throws IOException, ScriptException {
        try {
            return options.template(file).compiled();
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
    }

    private Rows open(Path data, OutputNames names) throws IOException {
        try {
            if (Files.exists(data) && !Files.isRegularFile(data)) {
                throw new IOException("the rows must be in a regular file");
            }
            return data.toString().toLowerCase(Locale.ROOT).matches(".*\\.(jsonl|ndjson|json)")
                    ? new JsonRows(data, options.encoding())
                    : CsvRows.open(data, options.encoding(), names.columns(), decimalMark);
        } catch (IOException e) {
            throw Failures.cannot("read", data, e);
        }
    }

    /** From Java 22 on there can be a console that is no terminal. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
