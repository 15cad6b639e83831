package io.swfscript.player;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** Steps movies through Ruffle in headless Chromium, by way of {@code src/test/player/play.js}. */
public final class Ruffle {
    private static final Path HARNESS = Path.of("src/test/player").toAbsolutePath();
    private static final Path MODULES = Path.of("target/player").toAbsolutePath();

    private Ruffle() {}

    /**
     * A folder of that name for {@link #play}, emptied. It stays after the tests, so that its screenshots can be looked
     * at.
     */
    public static Path newFolder(String name) throws IOException {
        Path folder = Files.createDirectories(MODULES.resolve(name));
        try (Stream<Path> old = Files.list(folder)) {
            for (Path file : old.toList()) {
                Files.delete(file);
            }
        }
        return folder;
    }

    /**
     * Plays each {@code NAME.swf} that has a {@code NAME.steps}, and leaves {@code NAME.log} and screenshots beside it.
     */
    public static void play(Path folder) throws IOException, InterruptedException {
        Path manifest = MODULES.resolve("package.json");
        if (!Files.exists(MODULES.resolve("node_modules"))
                || !Files.exists(manifest)
                || Files.mismatch(manifest, HARNESS.resolve("package.json")) >= 0) {
            Files.copy(HARNESS.resolve("package.json"), manifest, StandardCopyOption.REPLACE_EXISTING);
            run("npm", "install", "--no-audit", "--no-fund", "--no-package-lock");
        }
        run("node", HARNESS.resolve("play.js").toString(), folder.toString());
    }

    private static void run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(MODULES.toFile()).redirectErrorStream(true);
        builder.environment().put("NODE_PATH", MODULES.resolve("node_modules").toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(output, process.waitFor(), is(0));
    }
}
