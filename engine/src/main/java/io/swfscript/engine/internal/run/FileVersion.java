package io.swfscript.engine.internal.run;

import io.swfscript.swf.type.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file as it was read, and a cheap way to tell whether the file still has it. Threads can share
 * it.
 */
public final class FileVersion {
    /** A file that changed this lately may change again without a newer time. */
    private static final Duration TIME_RESOLUTION = Duration.ofSeconds(2);

    private static final String ATTRIBUTES = "unix:dev,ino,size,ctime,lastModifiedTime";

    private final Path file;
    private final Bytes content;

    /** Attributes that prove the content, for as long as they stay. */
    private volatile @Nullable Map<String, Object> proof;

    private FileVersion(Path file, Bytes content, @Nullable Map<String, Object> proof) {
        this.file = file;
        this.content = content;
        this.proof = proof;
    }

    public static FileVersion read(Path file) throws IOException {
        Map<String, Object> proof = proofOf(file);
        return new FileVersion(file, Bytes.copyOf(Files.readAllBytes(file)), proof);
    }

    public Bytes content() {
        return content;
    }

    /** Whether one look at {@code path}, through any links, proves that it leads to this content. */
    public boolean isProvenAt(Path path) {
        Map<String, Object> known = proof;
        try {
            return known != null && known.equals(Files.readAttributes(path, ATTRIBUTES));
        } catch (IOException goneOrUnreadable) {
            return false;
        }
    }

    /** Whether {@code found} is the same file, with the same content. */
    public boolean isCurrent(Path found) {
        try {
            if (!found.equals(file)) {
                return false;
            }
            Map<String, Object> now = proofOf(file);
            if (now != null && now.equals(proof)) {
                return true;
            }
            boolean same = Files.size(file) == content.size()
                    && content.view().equals(ByteBuffer.wrap(Files.readAllBytes(file)));
            proof = same ? now : null;
            return same;
        } catch (IOException goneOrUnreadable) {
            return false;
        }
    }

    /** Programs can set a file's time of modification back, but not its time of change, which only Unix has. */
    private static @Nullable Map<String, Object> proofOf(Path file) throws IOException {
        if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return null;
        }
        Instant settled = Instant.now().minus(TIME_RESOLUTION);
        Map<String, Object> attributes = Files.readAttributes(file, ATTRIBUTES);
        return attributes.get("ctime") instanceof FileTime changed
                        && changed.toInstant().isBefore(settled)
                ? attributes
                : null;
    }
}
