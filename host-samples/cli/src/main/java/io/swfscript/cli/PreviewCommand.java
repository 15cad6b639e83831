package io.swfscript.cli;

import io.swfscript.host.Template;
import io.swfscript.server.TemplateServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javax.script.ScriptException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swfscript preview} */
@Command(name = "preview", description = "Plays a template in the browser, and again whenever it is saved.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PreviewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScriptOptions options;

    @Mixin
    private ServerOptions server;

    @Parameters(paramLabel = "FILE", description = "The template.")
    private Path file;

    @Override
    public Integer call() throws IOException, ScriptException, InterruptedException {
        Template template = options.template(file);
        if (!Files.isRegularFile(file)) {
            throw Failures.cannot("read", file, new NoSuchFileException(file.toString()));
        }
        TemplateServer.Options settings = new TemplateServer.Options(
                ServerOptions.LOOPBACK,
                server.port(),
                2,
                16,
                1 << 24,
                options.bindings(List.of(file)),
                command.commandLine().getErr());
        server.runUntilStopped(TemplateServer.preview(template, server.ruffle(), settings), "Previewing " + file);
        return 0;
    }
}
