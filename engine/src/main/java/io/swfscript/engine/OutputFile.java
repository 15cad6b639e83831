package io.swfscript.engine;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is never seen half written. Its content goes to a draft, which takes its place on {@link #commit}.
 * Closing without that leaves the file as it was.
 */
public final class OutputFile implements Closeable {
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;

    private OutputFile(Path target, @Nullable Path draft, OutputStream stream) {
        this.target = target;
        this.draft = draft;
        this.stream = stream;
    }

    /** Starts new content for {@code file}. A device or a pipe is written to directly. */
    public static OutputFile open(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return new OutputFile(file, null, Files.newOutputStream(file));
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        // Files.createTempFile would make the file readable to its owner alone.
        Path draft =
                target.resolveSibling(".swfscript-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
        return new OutputFile(target, draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
    }

    /** Replaces {@code file} in one step. */
    public static void write(Path file, byte[] content) throws IOException {
        try (OutputFile output = open(file)) {
            output.stream.write(content);
            output.commit();
        }
    }

    /** It is not buffered. */
    public OutputStream stream() {
        return stream;
    }

    /** Waits until what was written is on the disk, so that a commit survives a loss of power. */
    public void sync() throws IOException {
        if (draft != null) {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
    }

    /** Puts what was written in the file's place, with the permissions that it had. */
    public void commit() throws IOException {
        stream.close();
        if (draft != null) {
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
