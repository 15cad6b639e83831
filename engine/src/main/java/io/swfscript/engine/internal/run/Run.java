package io.swfscript.engine.internal.run;

import io.swfscript.bindings.internal.HostAccess;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptException;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Warnings;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** The state of one evaluation that every language needs. It belongs to one thread. */
public final class Run {
    private final ScriptContext context;
    private final List<ScriptSource> sources;
    private final boolean hasAttributes;
    private final Settings settings;
    private final Budget budget;
    private final HostScopes scopes;
    private @Nullable Warnings warnings;
    private @Nullable HostAccess host;
    private @Nullable FileAccess files;
    private boolean printed;

    /** {@code arguments} are bindings for this run alone. */
    public Run(ScriptContext context, List<ScriptSource> sources, Map<?, ?> arguments) throws ScriptException {
        PlainBindings plain = PlainBindings.of(context);
        this.context = context;
        this.sources = sources;
        this.hasAttributes = plain == null;
        this.settings = hasAttributes ? Settings.of(context) : Settings.UNSET;
        this.budget = new Budget(settings.limits());
        this.scopes = new HostScopes(context, arguments, plain);
    }

    public Settings settings() {
        return settings;
    }

    public Budget budget() {
        return budget;
    }

    public HostScopes scopes() {
        return scopes;
    }

    public Warnings warnings() {
        if (warnings == null) {
            warnings = new Warnings();
        }
        return warnings;
    }

    public HostAccess host() {
        if (host == null) {
            budget.startClock();
            scopes.expectChanges();
            host = new HostAccess(settings.access(), budget);
        }
        return host;
    }

    public FileAccess files() {
        if (files == null) {
            budget.startClock();
            files = FileAccess.of(context, sources);
        }
        return files;
    }

    /** An attribute that only some languages have. */
    public @Nullable Object attribute(String name) {
        return hasAttributes ? HostScopes.attribute(context, name) : null;
    }

    /** An attribute that is true or false, and false by default. */
    public boolean flag(String name) {
        Object value = attribute(name);
        if (value == null) {
            return false;
        }
        String word = value.toString().strip();
        if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
            throw invalid(name, word, "true or false");
        }
        return word.equalsIgnoreCase("true");
    }

    /** The error for an attribute whose value is wrong. */
    public static ScriptError invalid(String attribute, Object value, String expected) {
        return new ScriptError(
                String.valueOf(Settings.invalid(attribute, value, expected).getMessage()));
    }

    /** Writes to the host's writer. That may keep all it gets, so the text counts as memory. */
    public void print(String text) {
        budget.startClock();
        budget.retain(text.length());
        budget.scan(text.length());
        Writer out = context.getWriter();
        try {
            if (out != null) {
                printed = true;
                out.write(text);
            }
        } catch (IOException e) {
            throw new ScriptError(ScriptError.Kind.FAULT, "the output cannot be written: " + e.getMessage(), e);
        }
    }

    /** The text of a {@linkplain FileAccess#readable readable} file, however it was saved. */
    public ScriptSource readText(Path file) {
        try {
            budget.allocateText(2 * Files.size(file));
            return ScriptSource.read(file, null, warnings()::add);
        } catch (SwfScriptException e) {
            throw ScriptError.of(e.diagnostic());
        } catch (IOException | ScriptException e) {
            throw new ScriptError(ScriptError.Kind.FAULT, "the file \"" + file.getFileName() + "\" cannot be read", e);
        }
    }

    /** Writes the warnings and flushes the host's writers. They stay open. */
    public void finish() throws IOException {
        if (printed) {
            context.getWriter().flush();
        }
        Writer errors = warnings == null ? null : context.getErrorWriter();
        if (errors != null && warnings().count() > 0) {
            StringBuilder text = new StringBuilder();
            warnings().since(0).forEach(warning -> text.append(warning).append('\n'));
            errors.write(text.toString());
            errors.flush();
        }
    }
}
