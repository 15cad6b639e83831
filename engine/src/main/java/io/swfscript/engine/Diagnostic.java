package io.swfscript.engine;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning about a stretch of a script. {@link #toString()} shows it as a compiler would.
 *
 * @param message what is wrong, with no position and no source line
 * @param hint how it might be mended
 * @param start the offset of the first character in the source's text
 * @param end the offset after the last
 */
public record Diagnostic(
        Severity severity, String message, @Nullable String hint, ScriptSource source, int start, int end)
        implements Serializable {
    /** Whether the script stops. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** Counted from 1. */
    public int line() {
        return 1
                + (int) source.text()
                        .chars()
                        .limit(start)
                        .filter(c -> c == '\n')
                        .count();
    }

    /** Counted from 1, in characters. */
    public int column() {
        return 1 + source.text().codePointCount(Excerpt.lineStart(source.text(), start), start);
    }

    @Override
    public String toString() {
        int line = line();
        String margin = " ".repeat(Integer.toString(line).length() + 2);
        Excerpt excerpt = Excerpt.of(source.text(), start, end);
        return source.name() + ":" + line + ":" + column() + ": "
                + severity.name().toLowerCase(Locale.ROOT) + ": "
                + Excerpt.printable(message)
                + "\n " + line + " | " + excerpt.line()
                + "\n" + margin + "| " + excerpt.carets()
                + (hint == null ? "" : "\n" + margin + "= hint: " + Excerpt.printable(hint));
    }
}
