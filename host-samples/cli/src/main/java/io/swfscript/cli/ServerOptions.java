package io.swfscript.cli;

import io.swfscript.server.Ruffle;
import io.swfscript.server.TemplateServer;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What {@code serve} and {@code preview} share. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServerOptions {
    static final String LOOPBACK = "127.0.0.1";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, ${DEFAULT-VALUE} by default; 0 takes any free one.")
    private int port = 8080;

    @Option(
            names = "--ruffle",
            paramLabel = "DIR",
            description = "The folder of ruffle.js. By default npm fetches it once.")
    private @Nullable Path ruffle;

    int port() {
        if (port < 0 || port > 0xFFFF) {
            throw new ParameterException(command.commandLine(), "--port is from 0 to 65535");
        }
        return port;
    }

    Path ruffle() throws IOException, InterruptedException {
        return ruffle != null
                ? Ruffle.in(ruffle)
                : Ruffle.fetched(command.commandLine().getErr());
    }

    void runUntilStopped(TemplateServer server, String activity) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                server.close();
            } catch (IOException e) {
                command.commandLine().getErr().println(Failures.describe(e));
            }
        }));
        command.commandLine().getOut().println(activity + " at " + server.uri());
        server.join();
    }
}
