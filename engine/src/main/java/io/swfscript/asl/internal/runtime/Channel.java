package io.swfscript.asl.internal.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swfscript.engine.OutputFile;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** What an open file leads to. */
sealed interface Channel {
    String name();

    default void print(String text) {
        throw new ScriptError("the file is open for reading");
    }

    /** Makes what was printed the file's content. */
    default void commit() {}

    /** Drops what was printed and not committed. */
    default void discard() {}

    static ScriptError failure(Path file, IOException cause) {
        return new ScriptError(
                ScriptError.Kind.FAULT, "the file \"" + file.getFileName() + "\" cannot be written", cause);
    }

    /** The host's writer. */
    record Console(Run run, String name) implements Channel {
        @Override
        public void print(String text) {
            run.print(text);
        }
    }

    /** A file that a scanner can read. */
    record Input(Path path, boolean binary) implements Channel {
        @Override
        public String name() {
            return path.toString();
        }
    }

    /** The draft of a text file in UTF-8. */
    final class Output implements Channel {
        private final Path path;
        private final Budget budget;
        private final OutputFile file;
        private final Writer writer;

        Output(Path path, boolean append, Budget budget) throws IOException {
            this.path = path;
            this.budget = budget;
            file = OutputFile.open(path);
            writer = new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8));
            try {
                if (append && Files.isRegularFile(path)) {
                    Files.copy(path, file.stream());
                }
            } catch (IOException e) {
                file.close();
                throw e;
            }
        }

        @Override
        public String name() {
            return path.toString();
        }

        @Override
        public void print(String text) {
            budget.scan(text.length());
            try {
                writer.write(text);
            } catch (IOException e) {
                throw failure(path, e);
            }
        }

        @Override
        public void commit() {
            try {
                writer.flush();
                file.commit();
            } catch (IOException e) {
                throw failure(path, e);
            }
        }

        @Override
        public void discard() {
            try {
                file.close();
            } catch (IOException e) {
                throw failure(path, e);
            }
        }
    }
}
