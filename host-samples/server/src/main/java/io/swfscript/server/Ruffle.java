package io.swfscript.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** Finds the files of the Ruffle player, which this project does not contain. */
public final class Ruffle {
    private static final String VERSION = "0.6.0";
    private static final String ADVICE =
            "; unpack Ruffle's self-hosted package from https://ruffle.rs/downloads and name its folder with --ruffle DIR";

    private Ruffle() {}

    /** Returns a folder that a user named, if it holds Ruffle. */
    public static Path in(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve("ruffle.js"))) {
            throw new IOException("there is no ruffle.js in " + folder + ADVICE);
        }
        return folder;
    }

    /** The copy in the user's cache, which npm fetches on first use. */
    public static Path fetched(PrintWriter log) throws IOException, InterruptedException {
        String cacheHome = System.getenv("XDG_CACHE_HOME");
        Path cache = (cacheHome == null || cacheHome.isEmpty()
                        ? Path.of(System.getProperty("user.home"), ".cache")
                        : Path.of(cacheHome))
                .resolve("swfscript");
        Path folder = cache.resolve("ruffle-" + VERSION);
        if (!Files.isDirectory(folder)) {
            log.println("swfscript: fetching Ruffle " + VERSION + " from npm into " + folder);
            Path draft = Files.createTempDirectory(Files.createDirectories(cache), "fetching");
            try {
                install(draft);
                Files.move(draft.resolve("node_modules/@ruffle-rs/ruffle"), folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException e) {
                // Another process may have been faster.
                if (!Files.isDirectory(folder)) {
                    throw new IOException("Ruffle cannot be put into " + folder + ADVICE, e);
                }
            } finally {
                delete(draft);
            }
        }
        return in(folder);
    }

    private static void install(Path prefix) throws IOException, InterruptedException {
        String npm = File.separatorChar == '\\' ? "npm.cmd" : "npm";
        Process process;
        try {
            process = new ProcessBuilder(
                            npm,
                            "install",
                            "--prefix",
                            prefix.toString(),
                            "--ignore-scripts",
                            "--no-audit",
                            "--no-fund",
                            "--loglevel=error",
                            "@ruffle-rs/ruffle@" + VERSION)
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new IOException("the player Ruffle comes from npm, and there is no npm on the PATH" + ADVICE, e);
        }
        String report = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(
                    "npm could not fetch Ruffle (" + report.lines().findFirst().orElse("") + ")" + ADVICE);
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
