package io.swfscript.server;

import io.swfscript.host.Template;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests. Templates run on a few workers behind a bounded queue, so the health route answers under any
 * load.
 */
final class Routes extends Handler.Abstract {
    /** Finds a template by its name; null if there is none. */
    interface Templates {
        @Nullable
        Template find(String name) throws IOException;
    }

    private interface Work {
        /** Null if a worker will reply. */
        @Nullable
        Reply call() throws Refusal, IOException;
    }

    private interface Job {
        Reply run(Template template, Map<String, @Nullable Object> data) throws Refusal, IOException;
    }

    private static final String MOVIE = ".swf";
    private static final String VIEW = ".view";

    private final Templates templates;
    private final Renderer renderer;
    private final @Nullable Viewer viewer;
    private final Executor workers;
    private final int largestBody;

    Routes(Templates templates, Renderer renderer, @Nullable Viewer viewer, Executor workers, int largestBody) {
        this.templates = templates;
        this.renderer = renderer;
        this.viewer = viewer;
        this.workers = workers;
        this.largestBody = largestBody;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Consumer<Reply> client = reply -> {
            try {
                reply.send(request, response, callback);
            } catch (RuntimeException e) {
                // On a worker nobody else would end the exchange.
                callback.failed(e);
            }
        };
        guarded(client, () -> route(request, client));
        return true;
    }

    private @Nullable Reply route(Request request, Consumer<Reply> client) throws Refusal, IOException {
        String path = Objects.toString(request.getHttpURI().getDecodedPath(), "");
        if (!List.of("GET", "HEAD", "POST").contains(request.getMethod())) {
            throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "the methods are GET, HEAD and POST");
        }
        if (viewer != null) {
            viewer.checkHost(Request.getServerName(request));
        }
        if (path.equals("/health")) {
            return Reply.text(HttpStatus.OK_200, "ok");
        } else if (path.endsWith(MOVIE)) {
            enqueue(
                    request,
                    path,
                    client,
                    (template, data) -> Reply.ok("application/x-shockwave-flash", renderer.render(template, data)));
            return null;
        } else if (viewer == null) {
            throw notFound();
        } else if (path.endsWith(VIEW)) {
            enqueue(request, path, client, viewer::view);
            return null;
        }
        return viewer.resource(path).orElseThrow(Routes::notFound);
    }

    private void enqueue(Request request, String path, Consumer<Reply> client, Job job) throws Refusal, IOException {
        Template template = templates.find(path.substring(1, path.lastIndexOf('.')));
        if (template == null) {
            throw notFound();
        }
        Map<String, @Nullable Object> data = RequestData.of(request, largestBody);
        try {
            workers.execute(() -> guarded(client, () -> job.run(template, data)));
        } catch (RejectedExecutionException full) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "the server is busy");
        }
    }

    private void guarded(Consumer<Reply> client, Work work) {
        Reply reply;
        try {
            reply = work.call();
        } catch (Refusal | IOException | RuntimeException | OutOfMemoryError e) {
            Refusal refusal = e instanceof Refusal known ? known : renderer.fault(e);
            reply = Reply.text(refusal.status, String.valueOf(refusal.getMessage()));
        }
        if (reply != null) {
            client.accept(reply);
        }
    }

    private static Refusal notFound() {
        return new Refusal(HttpStatus.NOT_FOUND_404, "there is no such template");
    }
}
