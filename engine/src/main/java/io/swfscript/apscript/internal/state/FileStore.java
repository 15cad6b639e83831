package io.swfscript.apscript.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.swfscript.engine.OutputFile;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A store in an XML file, which threads and processes take turns at. The file is replaced as a whole, so the lock
 * is on another beside it.
 */
public final class FileStore implements Store {
    /** Closing any channel of a file drops a process's lock on it, so only one thread at a time may open it. */
    private static final List<ReentrantLock> TURNS =
            Stream.generate(ReentrantLock::new).limit(64).toList();

    private static final long NANOS_BETWEEN_TRIES = 2_000_000;

    private final Path named;

    public FileStore(Path file) {
        named = file;
    }

    @Override
    public Lease open(Budget budget) {
        try {
            Path whole = named.toAbsolutePath();
            Path file = Files.exists(whole)
                    ? whole.toRealPath()
                    : requireNonNull(whole.getParent()).toRealPath().resolve(whole.getFileName());
            ReentrantLock turn = TURNS.get(Math.floorMod(file.hashCode(), TURNS.size()));
            Store.lock(turn, budget);
            FileLease lease = new FileLease(file, turn);
            boolean loaded = false;
            try {
                lease.load(budget);
                loaded = true;
                return lease;
            } finally {
                if (!loaded) {
                    lease.close();
                }
            }
        } catch (IOException e) {
            throw failure("opened", e);
        }
    }

    private ScriptError failure(String what, IOException cause) {
        return new ScriptError(
                ScriptError.Kind.FAULT,
                "the state file \"" + named + "\" cannot be " + what
                        + (cause instanceof NoSuchFileException ? ": its folder does not exist" : ": " + cause),
                cause);
    }

    private final class FileLease implements Lease {
        private final Path file;
        private final ReentrantLock turn;
        private final Map<String, @Nullable Object> values = new TreeMap<>();
        private @Nullable FileChannel lockFile;
        private String read = "";

        FileLease(Path file, ReentrantLock turn) {
            this.file = file;
            this.turn = turn;
        }

        void load(Budget budget) throws IOException {
            lockFile = FileChannel.open(
                    file.resolveSibling(file.getFileName() + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            while (lockFile.tryLock() == null) {
                budget.checkClock();
                LockSupport.parkNanos(NANOS_BETWEEN_TRIES);
            }
            if (Files.exists(file)) {
                budget.need(8 * Files.size(file));
                values.putAll(StateXml.read(named.toString(), Files.readAllBytes(file), budget));
                read = StateXml.write(values);
            }
        }

        @Override
        public Map<String, @Nullable Object> values() {
            return values;
        }

        @Override
        public void commit() {
            String text = StateXml.write(values);
            if (text.equals(read)) {
                return;
            }
            try (OutputFile output = OutputFile.open(file)) {
                output.stream().write(text.getBytes(UTF_8));
                output.sync();
                output.commit();
            } catch (IOException e) {
                throw failure("written", e);
            }
        }

        @Override
        public void close() {
            try {
                if (lockFile != null) {
                    lockFile.close();
                }
            } catch (IOException e) {
                throw failure("unlocked", e);
            } finally {
                turn.unlock();
            }
        }
    }
}
