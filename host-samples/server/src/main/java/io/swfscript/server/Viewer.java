package io.swfscript.server;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.swfscript.host.JsonData;
import io.swfscript.host.Template;
import io.swfscript.host.TemplateContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.script.ScriptException;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The page that plays templates in Ruffle, and what it asks for. Only a preview shows a template's source. */
final class Viewer {
    /** Lists the templates. */
    interface Names {
        List<String> get() throws IOException;
    }

    private interface Members {
        void write(JsonGenerator json) throws IOException;
    }

    private static final JsonFactory JSON = new JsonFactory();
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8", "css", "text/css", "js", "text/javascript", "wasm", "application/wasm");
    private static final Pattern RUFFLE_FILE = Pattern.compile("/ruffle/(\\w[\\w.-]*\\.(js|wasm))");
    private static final int DEEPEST_WATCHED = 4;
    private static final int MOST_WATCHED = 5000;

    private final Path ruffle;
    private final Renderer renderer;
    private final Names names;
    private final @Nullable Path previewed;

    Viewer(Path ruffle, Renderer renderer, Names names, @Nullable Path previewed) {
        this.ruffle = ruffle;
        this.renderer = renderer;
        this.names = names;
        this.previewed = previewed;
    }

    /** A page from elsewhere can reach this machine through a name of its own, and must not get to see the source. */
    void checkHost(String host) throws Refusal {
        if (previewed != null && !List.of("localhost", "127.0.0.1", "[::1]").contains(host)) {
            throw new Refusal(HttpStatus.FORBIDDEN_403, "a preview answers only as localhost");
        }
    }

    Optional<Reply> resource(String path) throws IOException {
        Matcher ofRuffle = RUFFLE_FILE.matcher(path);
        if (ofRuffle.matches() && Files.isRegularFile(ruffle.resolve(ofRuffle.group(1)))) {
            return Optional.of(file(path, Files.readAllBytes(ruffle.resolve(ofRuffle.group(1)))));
        }
        if (path.equals("/state")) {
            return Optional.of(json(out -> {
                out.writeBooleanField("preview", previewed != null);
                out.writeStringField("stamp", previewed == null ? "" : stampAround(previewed));
                out.writeFieldName("names");
                JsonData.write(out, names.get());
            }));
        }
        if (!List.of("/", "/viewer.css", "/viewer.js").contains(path)) {
            return Optional.empty();
        }
        String name = path.equals("/") ? "viewer.html" : path.substring(1);
        try (InputStream in = requireNonNull(Viewer.class.getResourceAsStream(name))) {
            return Optional.of(file(name, in.readAllBytes()));
        }
    }

    /** The movie or its error, and the inputs that the template has. */
    Reply view(Template template, Map<String, @Nullable Object> data) throws IOException {
        TemplateContext context = new TemplateContext(renderer.fixed(), data);
        StringWriter output = new StringWriter();
        context.setWriter(output);
        return json(out -> {
            Template.Compiled compiled = null;
            try {
                compiled = template.compiled();
                out.writeBinaryField("movie", compiled.render(context));
            } catch (IOException | ScriptException e) {
                String error = e instanceof NoSuchFileException ? "there is no file " + e.getMessage() : e.getMessage();
                out.writeStringField(
                        "error",
                        previewed != null
                                ? error
                                : (compiled == null ? renderer.fault(e) : renderer.refusal(e, context)).getMessage());
            }
            out.writeStringField(
                    "output", previewed == null ? "" : context.getErrorWriter().toString() + output);
            if (compiled != null) {
                out.writeFieldName("inputs");
                JsonData.write(out, Inputs.of(template, compiled, renderer.fixed(), context, data, previewed != null));
            }
        });
    }

    /** Changes when the file does, or one that it may read beside it. */
    private static String stampAround(Path file) throws IOException {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        List<Object> seen = new ArrayList<>(
                List.of(file.toFile().lastModified(), file.toFile().length()));
        Files.walkFileTree(folder, Set.of(), DEEPEST_WATCHED, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return inner.equals(folder) || !inner.getFileName().toString().matches("\\..*|node_modules")
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path each, BasicFileAttributes attributes) {
                if (!each.getFileName().toString().matches("\\..*|.*(~|\\.log)")) {
                    seen.add(List.of(each, attributes.lastModifiedTime(), attributes.size()));
                }
                return seen.size() < MOST_WATCHED ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path each, IOException goneMeanwhile) {
                return FileVisitResult.CONTINUE;
            }
        });
        return Integer.toHexString(seen.hashCode());
    }

    private static Reply file(String name, byte[] content) {
        return Reply.ok(requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1))), content);
    }

    private static Reply json(Members members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = JSON.createGenerator(bytes)) {
            out.writeStartObject();
            members.write(out);
            out.writeEndObject();
        }
        return Reply.ok("application/json", bytes.toByteArray());
    }
}
