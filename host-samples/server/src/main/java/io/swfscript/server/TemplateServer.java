package io.swfscript.server;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swfscript.engine.Attributes;
import io.swfscript.host.Template;
import io.swfscript.host.TemplateContext;
import io.swfscript.host.TemplateFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.jspecify.annotations.Nullable;

/** A running server of templates. It keeps nothing between requests but compiled code. */
public final class TemplateServer implements AutoCloseable {
    /**
     * How a server is run.
     *
     * @param port 0 for any free one
     * @param queue how many requests may wait for a worker
     * @param fixed the attributes and bindings of every run
     * @param log gets the faults of templates
     */
    public record Options(
            String host,
            int port,
            int workers,
            int queue,
            int largestBody,
            Map<String, @Nullable Object> fixed,
            PrintWriter log) {}

    private static final long MILLIS_TO_FINISH = 30_000;

    private final Server jetty = new Server();
    private final ServerConnector connector;
    private final ExecutorService workers;

    private TemplateServer(
            Options options, Routes.Templates templates, Path folder, Function<Renderer, @Nullable Viewer> viewer)
            throws IOException {
        Map<String, @Nullable Object> fixed = new HashMap<>(options.fixed());
        fixed.putIfAbsent(Attributes.ROOT, folder);

        fixed.putIfAbsent(Attributes.MAX_BYTES, TemplateContext.memoryShare(options.workers()));
        Renderer renderer = new Renderer(fixed, options.log());
        workers = new ThreadPoolExecutor(
                options.workers(),
                options.workers(),
                0,
                TimeUnit.SECONDS,
                options.queue() == 0 ? new SynchronousQueue<>() : new LinkedBlockingQueue<>(options.queue()));
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(options.host());
        connector.setPort(options.port());
        connector.setShutdownIdleTimeout(200);
        jetty.addConnector(connector);
        jetty.setHandler(new GracefulHandler(
                new Routes(templates, renderer, viewer.apply(renderer), workers, options.largestBody())));
        jetty.setStopTimeout(MILLIS_TO_FINISH);
        try {
            jetty.start();
        } catch (Exception e) {
            close();
            throw new IOException(
                    "cannot listen on " + options.host() + ":" + options.port() + ": "
                            + requireNonNullElse(
                                    requireNonNullElse(e.getCause(), e).getMessage(), "there is no such address"),
                    e);
        }
    }

    /** Serves the templates of a folder, and with the folder of {@code ruffle} a gallery of them. */
    public static TemplateServer serve(TemplateFolder templates, @Nullable Path ruffle, Options options)
            throws IOException {
        return new TemplateServer(
                options,
                templates::find,
                templates.folder(),
                renderer -> ruffle == null ? null : new Viewer(ruffle, renderer, templates::names, null));
    }

    /** Shows one template to its author, with its source in the errors. */
    public static TemplateServer preview(Template template, Path ruffle, Options options) throws IOException {
        Path folder = requireNonNull(template.file().toAbsolutePath().getParent());
        String name = template.file().getFileName().toString().replaceFirst("\\.[^.]*$", "");
        return new TemplateServer(
                options,
                wanted -> wanted.equals(name) ? template : null,
                folder,
                renderer -> new Viewer(ruffle, renderer, () -> List.of(name), template.file()));
    }

    /** The address of its root. */
    public URI uri() {
        String host = String.valueOf(connector.getHost());
        return URI.create(
                "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + connector.getLocalPort() + "/");
    }

    /** Waits until it is closed. */
    public void join() throws InterruptedException {
        jetty.join();
    }

    /** Takes no more requests, and lets those that it has finish for up to 30 seconds. */
    @Override
    public void close() throws IOException {
        try {
            jetty.stop();
        } catch (Exception e) {
            throw new IOException("the server did not stop cleanly", e);
        } finally {
            workers.shutdownNow();
        }
    }
}
