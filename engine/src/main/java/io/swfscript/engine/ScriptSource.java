package io.swfscript.engine;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.script.ScriptException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The text of a script. It has no byte-order mark, and its lines end in a line feed.
 *
 * @param name what messages call it; if that is a file, the script may read the files beside it
 */
public record ScriptSource(String name, String text) implements Serializable {
    private static final int LARGEST_FILE = 64 << 20;

    public ScriptSource {
        text = StringUtils.stripStart(text, "\uFEFF");
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\n", "\n").replace('\r', '\n');
        }
    }

    /**
     * Reads a file as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or Windows-1252.
     *
     * @throws ScriptException if its encoding is broken or mixed, or it is larger than 64 MiB
     */
    public static ScriptSource read(Path file) throws IOException, ScriptException {
        return read(file, null, warning -> {});
    }

    /**
     * As {@link #read(Path)}, but in {@code encoding} if one is given and the file has no byte-order mark.
     *
     * @param warnings told if the file is taken for Windows-1252 and does not look like it
     */
    public static ScriptSource read(Path file, @Nullable Charset encoding, Consumer<Diagnostic> warnings)
            throws IOException, ScriptException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST_FILE + 1);
        }
        if (bytes.length > LARGEST_FILE) {
            throw new ScriptException(file + ": error: the file is larger than the limit of 64 MiB");
        }
        return decode(file.toString(), bytes, encoding, warnings);
    }

    /** As {@link #read(Path, Charset, Consumer)}, for content that is already in memory. */
    public static ScriptSource decode(
            String name, byte[] content, @Nullable Charset encoding, Consumer<Diagnostic> warnings)
            throws ScriptException {
        try {
            return new ScriptSource(
                    name,
                    TextDecoder.decode(
                            content,
                            encoding,
                            doubt -> warnings.accept(diagnostic(Diagnostic.Severity.WARNING, name, doubt))));
        } catch (TextDecoder.Malformed e) {
            throw new SwfScriptException(diagnostic(Diagnostic.Severity.ERROR, name, e), null);
        }
    }

    /**
     * Opens a text file of any size, in the encoding that {@link #read(Path, Charset, Consumer)} would find. The reader
     * skips a byte-order mark, and throws at bytes that are not text.
     *
     * @throws IOException with the line, if the file mixes encodings or seems to be in a code page that was not named
     */
    public static BufferedReader open(Path file, @Nullable Charset encoding) throws IOException {
        BufferedReader reader = Files.newBufferedReader(file, TextDecoder.encodingOf(file, encoding));
        try {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    private static Diagnostic diagnostic(Diagnostic.Severity severity, String name, TextDecoder.Malformed fault) {
        int offset = new ScriptSource(name, fault.before).text.length();
        return new Diagnostic(
                severity,
                fault.problem,
                TextDecoder.HINT,
                new ScriptSource(name, fault.before + fault.rest),
                offset,
                offset + 1);
    }

    @Override
    public String toString() {
        return name;
    }
}
