package io.swfscript.engine.internal.source;

import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.ScriptSource;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A stretch of a script. Lines and columns are worked out only when a message needs them. */
public record Span(ScriptSource source, int start, int end) {
    private static final int LONGEST_QUOTE = 60;

    public static Span startOf(ScriptSource source) {
        return new Span(source, 0, 0);
    }

    /** From the start of this span to the end of {@code last}. */
    public Span to(Span last) {
        return new Span(source, start, last.end);
    }

    public int length() {
        return end - start;
    }

    /** The text, on one line and short enough for a message. */
    public String quote() {
        String text = source.text().substring(start, Math.min(end, start + 4 * LONGEST_QUOTE));
        return StringUtils.abbreviate(StringUtils.normalizeSpace(text), LONGEST_QUOTE);
    }

    /** "line 3", with the source's name if it is not that of {@code reader}. */
    public String describeFrom(Span reader) {
        int line = diagnostic(Diagnostic.Severity.ERROR, "", null).line();
        return "line " + line + (source.name().equals(reader.source.name()) ? "" : " of " + source.name());
    }

    public Diagnostic diagnostic(Diagnostic.Severity severity, String message, @Nullable String hint) {
        return new Diagnostic(severity, message, hint, source, start, end);
    }
}
