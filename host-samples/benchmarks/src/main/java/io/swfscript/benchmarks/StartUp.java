package io.swfscript.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Times whole processes: the launcher on a small script, and a Java program that does nothing. They take turns. */
final class StartUp {
    private static final String SCRIPT = """
            shape "bar" { fill style { sswf.col.teal }; edges { 30, 0; 0, -50; -30, 0; close: 0, 0; }; };
            sequence {
                for (i = 0; i < 10; i + 1) { place object { id: bar; depth: 1; matrix { translate: 40 * i, 95; }; }; show frame; };
            };""";

    /** The program that does nothing. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] arguments) {}
    }

    private StartUp() {}

    static void report(Effort effort) throws Exception {
        Path folder = Scratch.folder();
        Path movie = Scratch.file(folder, "small.swf");
        Path script = Files.writeString(Scratch.file(folder, "small.sswf"), SCRIPT);
        ProcessBuilder ours =
                new ProcessBuilder(requireNonNull(System.getProperty("launcher")), "compile", script.toString());
        ProcessBuilder empty = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Path.of(Empty.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString(),
                Empty.class.getName());
        // The first run may build.
        millisOf(ours);
        Agreements.require(
                io.swfscript.swf.Movie.read(Files.readAllBytes(movie)).frameCount() == 10, "the movie is wrong");
        double[] own = new double[effort.repeats];
        double[] other = new double[effort.repeats];
        for (int i = 0; i < effort.repeats; i++) {
            own[i] = millisOf(ours);
            other[i] = millisOf(empty);
        }
        System.out.printf(
                Locale.ROOT,
                "%nStart-up: %.0f ms, %.1f× the %.0f ms of an empty main%n",
                median(own),
                median(own) / median(other),
                median(other));
    }

    private static double millisOf(ProcessBuilder command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Agreements.require(command.inheritIO().start().waitFor() == 0, command.command() + " failed");
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
