package io.swfscript.cli;

import io.swfscript.host.TemplateFolder;
import io.swfscript.server.TemplateServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javax.script.ScriptException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swfscript serve} */
@Command(name = "serve", description = "Answers GET and POST /NAME.swf with the movie of the template NAME in DIR.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScriptOptions options;

    @Mixin
    private ServerOptions server;

    @Parameters(paramLabel = "DIR", description = "The folder of templates.")
    private Path folder;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where to listen; ${DEFAULT-VALUE} by default.")
    private String host = ServerOptions.LOOPBACK;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many templates run at once; by default one for each core.")
    private int workers = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--queue",
            paramLabel = "N",
            description = "How many requests may wait; ${DEFAULT-VALUE} by default.")
    private int queue = 128;

    @Option(
            names = "--max-body",
            paramLabel = "BYTES",
            description = "The largest JSON body; ${DEFAULT-VALUE} by default.")
    private int largestBody = 1 << 20;

    @Option(names = "--gallery", description = "Shows a page at / that plays the templates.")
    private boolean gallery;

    @Override
    public Integer call() throws IOException, ScriptException, InterruptedException {
        if (!Files.isDirectory(folder)) {
            throw new ParameterException(command.commandLine(), folder + " is not a folder");
        }
        if (workers < 1 || queue < 0 || largestBody < 0 || largestBody > 1 << 30) {
            throw new ParameterException(
                    command.commandLine(), "--workers is from 1 up, --queue from 0 up, and --max-body from 0 to 1 GiB");
        }
        TemplateServer.Options settings = new TemplateServer.Options(
                host,
                server.port(),
                workers,
                queue,
                largestBody,
                options.bindings(List.of(folder)),
                command.commandLine().getErr());
        server.runUntilStopped(
                TemplateServer.serve(
                        new TemplateFolder(folder, options.encoding()), gallery ? server.ruffle() : null, settings),
                "Serving " + folder);
        return 0;
    }
}
