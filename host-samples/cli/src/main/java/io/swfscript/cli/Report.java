package io.swfscript.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** What a batch tells on standard error: its bad rows, each warning once, and on a terminal its progress. */
final class Report {
    private static final int BAR_WIDTH = 30;
    private static final int MOST_WARNINGS = 100;
    private static final long NANOS_BETWEEN_BARS = 100_000_000;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Path data;
    private final PrintWriter err;
    private final long lines;
    private final Set<String> warnings = new HashSet<>(Set.of(""));
    private long written;
    private long failed;
    private long lastBar = System.nanoTime() - NANOS_BETWEEN_BARS;

    Report(Path data, PrintWriter err, boolean terminal) {
        this.data = data;
        this.err = err;
        lines = terminal ? linesOf(data) : 0;
    }

    /** In any encoding a line has one byte that is a line feed. Without them there is no bar. */
    private static long linesOf(Path file) {
        try (Stream<String> all = Files.isRegularFile(file) ? Files.lines(file, ISO_8859_1) : Stream.empty()) {
            return all.filter(line -> !line.equals("\0")).count();
        } catch (IOException | UncheckedIOException reportedWhenItIsRead) {
            return 0;
        }
    }

    synchronized void written(long line, String warning) {
        written++;
        if (warnings.size() < MOST_WARNINGS && warnings.add(warning)) {
            say(data + ":" + line + ": " + warning.stripTrailing());
        }
        if (lines > 0 && System.nanoTime() - lastBar >= NANOS_BETWEEN_BARS) {
            lastBar = System.nanoTime();
            int full = (int) (BAR_WIDTH * Math.min(line, lines) / lines);
            err.print(CLEAR_LINE + "[" + "#".repeat(full) + " ".repeat(BAR_WIDTH - full) + "] " + written + " written, "
                    + failed + " failed");
            err.flush();
        }
    }

    synchronized void failed(long line, String reason) {
        failed++;
        say(data + ":" + line + ": error: " + reason.replaceAll("[\\p{Cntrl}&&[^\n]]", "?"));
    }

    /** Returns whether all rows were good. */
    synchronized boolean finish(PrintWriter out) {
        err.print(lines > 0 ? CLEAR_LINE : "");
        err.flush();
        out.println(written + (written == 1 ? " movie" : " movies") + " written"
                + (failed == 0 ? "" : ", " + failed + (failed == 1 ? " row" : " rows") + " failed"));
        return failed == 0;
    }

    private void say(String message) {
        err.println((lines > 0 ? CLEAR_LINE : "") + message);
    }
}
