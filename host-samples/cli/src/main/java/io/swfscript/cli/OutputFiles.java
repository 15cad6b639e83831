package io.swfscript.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;

/** Writes a file so that it is never seen half written. */
final class OutputFiles {
    private OutputFiles() {}

    static void replace(Path file, byte[] content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe must be written to, not replaced.
                Files.write(file, content);
            } else {
                replaceAtomically(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw Failures.cannot("write", file, e);
        }
    }

    private static void replaceAtomically(Path target, byte[] content) throws IOException {
        // Files.createTempFile would make the movie readable to its owner alone.
        Path draft =
                target.resolveSibling(".swfscript-" + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
