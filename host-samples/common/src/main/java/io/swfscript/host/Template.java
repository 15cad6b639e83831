package io.swfscript.host;

import io.swfscript.asl.model.Project;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptEngine;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * A script file that makes movies. It is compiled once, and again when the file changes; the engines notice changed
 * assets by themselves. Any number of threads may render it.
 */
public final class Template {
    /** A file that was this young when it was read may change again without a newer time. */
    private static final Duration TIME_RESOLUTION = Duration.ofSeconds(2);

    private record Version(List<Object> stamp, boolean settled, ScriptSource source, CompiledScript script) {}

    private final Path file;
    private final ScriptEngineFactory language;
    private final @Nullable Charset encoding;
    private volatile @Nullable Version latest;

    /** For a null {@code encoding}, that is detected. */
    public Template(Path file, ScriptEngineFactory language, @Nullable Charset encoding) {
        this.file = file;
        this.language = language;
        this.encoding = encoding;
    }

    public Path file() {
        return file;
    }

    /** The template as its file is now. */
    public Compiled compiled() throws IOException, ScriptException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        List<Object> stamp =
                List.of(attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
        Version version = latest;
        if (version == null || !version.settled() || !version.stamp().equals(stamp)) {
            version = reload(
                    stamp,
                    attributes
                            .lastModifiedTime()
                            .toInstant()
                            .plus(TIME_RESOLUTION)
                            .isBefore(Instant.now()));
        }
        return new Compiled(version);
    }

    private synchronized Version reload(List<Object> stamp, boolean settled) throws IOException, ScriptException {
        ScriptSource source = ScriptSource.read(file, encoding, doubt -> {});
        Version before = latest;
        Version version = new Version(
                stamp,
                settled,
                source,
                before != null && before.source().equals(source) ? before.script() : compile(source));
        latest = version;
        return version;
    }

    private CompiledScript compile(ScriptSource source) throws ScriptException {
        return ((SwfScriptEngine) language.getScriptEngine())
                .compile(List.of(Languages.isProject(file) ? new ScriptSource(source.name(), "") : source));
    }

    /** One version of a template. */
    public final class Compiled {
        private final Version version;

        private Compiled(Version version) {
            this.version = version;
        }

        public ScriptSource source() {
            return version.source();
        }

        /** The bytes of the movie. Nothing is kept from one call to the next. */
        public byte[] render(TemplateContext context) throws ScriptException {
            context.setAttribute(Attributes.RESULT, "bytes", ScriptContext.ENGINE_SCOPE);
            if (Languages.isProject(file)) {
                context.setAttribute("project", Project.parse(version.source()), ScriptContext.ENGINE_SCOPE);
            }
            // APScript's static variables last as long as a compiled script. The engine shares all the rest between
            // them.
            return (byte[]) (language.getNames().contains("apscript") ? compile(version.source()) : version.script())
                    .eval(context);
        }
    }
}
