package io.swfscript.cli;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.ScriptSource;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a data file, one at a time. */
abstract class Rows implements Closeable {
    /** An unclosed quote must not read a whole file into memory. */
    private static final int LONGEST_ROW = 8 << 20;

    /** {@code line} is where it starts, from 1. */
    record Row(long line, Map<String, @Nullable Object> values) {}

    /** A row that cannot be used. */
    static final class BadRow extends Exception {
        private static final long serialVersionUID = 1L;

        final long line;

        BadRow(long line, String reason) {
            super(reason, null, false, false);
            this.line = line;
        }
    }

    final Reader text;
    private long readInRow;
    private boolean broken;

    Rows(Path file, @Nullable Charset encoding) throws IOException {
        text = new FilterReader(ScriptSource.open(file, encoding)) {
            @Override
            public int read(char[] buffer, int start, int length) throws IOException {
                readInRow += length;
                if (readInRow > LONGEST_ROW) {
                    throw new IOException("the row is longer than the limit of " + LONGEST_ROW + " characters");
                }
                return super.read(buffer, start, length);
            }
        };
    }

    /** Null after the last. */
    final @Nullable Row next() throws BadRow {
        try {
            return broken ? null : read();
        } catch (IOException | UncheckedIOException e) {
            broken = true;
            Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
            String reason = cause instanceof CharacterCodingException
                    ? "soon after this line the file is not in its encoding"
                    : String.valueOf(requireNonNull(cause).getMessage());
            throw new BadRow(
                    line(),
                    (reason.contains("EOF reached") ? "a quote is never closed" : reason)
                            + ", so the rest is not read");
        }
    }

    /** To be called before each row, or empty one, is read. */
    final void startRow() {
        readInRow = 0;
    }

    abstract @Nullable Row read() throws IOException, BadRow;

    /** Where the row that was read last starts. */
    abstract long line();

    @Override
    public final void close() throws IOException {
        text.close();
    }
}
