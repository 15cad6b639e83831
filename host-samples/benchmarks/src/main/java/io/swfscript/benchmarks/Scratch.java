package io.swfscript.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that last as long as the process. */
final class Scratch {
    private Scratch() {}

    static Path folder() throws IOException {
        return forgotten(Files.createTempDirectory("swfscript-benchmark"));
    }

    static Path file(Path folder, String name) {
        return forgotten(folder.resolve(name));
    }

    private static Path forgotten(Path path) {
        path.toFile().deleteOnExit();
        return path;
    }
}
