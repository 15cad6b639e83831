package io.swfscript.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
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
     * @throws ScriptException if its encoding is broken or in doubt, or it is larger than 64 MiB
     */
    public static ScriptSource read(Path file) throws IOException, ScriptException {
        return read(file, null);
    }

    /** As {@link #read(Path)}, but in {@code encoding} if one is given and the file has no byte-order mark. */
    public static ScriptSource read(Path file, @Nullable Charset encoding) throws IOException, ScriptException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST_FILE + 1);
        }
        if (bytes.length > LARGEST_FILE) {
            throw new ScriptException(file + ": error: the file is larger than the limit of 64 MiB");
        }
        return decode(file.toString(), bytes, encoding);
    }

    /** As {@link #read(Path, Charset)}, for content that is already in memory. */
    public static ScriptSource decode(String name, byte[] content, @Nullable Charset encoding) throws ScriptException {
        try {
            return new ScriptSource(name, TextDecoder.decode(content, encoding));
        } catch (TextDecoder.Malformed e) {
            int offset = new ScriptSource(name, e.before).text.length();
            ScriptSource source = new ScriptSource(name, e.before + e.rest);
            throw new SwfScriptException(
                    new Diagnostic(Diagnostic.Severity.ERROR, e.problem, e.hint, source, offset, offset + 1), null);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
