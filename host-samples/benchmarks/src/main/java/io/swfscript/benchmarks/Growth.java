package io.swfscript.benchmarks;

import io.swfscript.engine.Attributes;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.ScriptEngine;

/** Measures time and peak memory, from source to bytes, at 1, 10 and 100 times a usual size. */
final class Growth {
    /**
     * {@code script} gives the source of a size. Loops read the binding {@code size} instead: with a constant, each
     * cached program would keep its whole movie, and that would count as the run's memory.
     */
    private record Dimension(String name, String language, int usual, IntFunction<String> script) {}

    private static final int SAMPLES_OF_MEMORY = 24;

    private Growth() {}

    private static List<Dimension> dimensions() {
        return List.of(
                new Dimension(
                        "SSWF lines",
                        "sswf",
                        300,
                        n -> lines(n, "color \"c#\" { # % 256, 0, 0 }; v# = c#; w# = # + 1;") + "sequence { };"),
                new Dimension(
                        "ActionScript bytes",
                        "sswf",
                        10_000,
                        n -> "sequence { do action { action script {" + Compiling.source(n) + "}; }; };"),
                new Dimension(
                        "ActionScript bytes after another script",
                        "sswf",
                        10_000,
                        n -> "sequence { do action { action script { stop() }; action script {" + Compiling.source(n)
                                + "}; }; };"),
                new Dimension(
                        "ASL lines",
                        "asl",
                        300,
                        n -> "int $a; cube(9);" + lines(n, "if ($a < #) $a = $a * 3 + #;") + "render();"),
                new Dimension(
                        "c.def lines",
                        "cdef",
                        300,
                        n -> "Document d[&(99, 99), #Red] {"
                                + lines(n, "Glyph g#[] { circle[&(0, 0), 9]; } Render[g#, # + 1];") + "}"),
                new Dimension(
                        "SFAL lines",
                        "sfal",
                        300,
                        n -> lines(n, "int v# = # + 1; if (v# < 0) v# = 0;") + "circle(RED, 9);"),
                new Dimension(
                        "APScript lines",
                        "apscript",
                        300,
                        n -> lines(n, "var v# = # + 1; if (v# < 0) v# = 0;") + "movie.frame(1);"),
                new Dimension("frames of 10 placements", "sswf", 300, n -> """
                        shape "s" { fill style { sswf.col.red }; edges { 5, 0; 0, 5; close: 0, 0; }; };
                        sequence { for (f = 0; f < size; f + 1) {
                            for (i = 1; i <= 10; i + 1) { place object { id: s; depth: i; matrix { translate: f * i % 550, f % 400; }; }; };
                            show frame;
                        }; };"""),
                new Dimension("edges of a shape", "sswf", 2000, n -> """
                        sequence { place object { depth: 1; id: shape {
                            fill style { sswf.col.red };
                            points { for (i = 1; i < size; i + 1) { i % 500, i * 7 % 401; }; close: 0, 0; };
                        }; }; };"""),
                new Dimension("symbols", "sswf", 300, n -> """
                        sequence { for (i = 1; i <= size; i + 1) {
                            place object { depth: i; id: sprite { place object { depth: 1; id: shape {
                                fill style { sswf.col.red }; edges { i % 99 + 1, 0; 0, 5; close: 0, 0; };
                            }; }; }; };
                        }; };"""),
                new Dimension("glyphs of a font and a text", "sswf", 200, Growth::glyphs));
    }

    private static String lines(int count, String line) {
        return IntStream.range(0, count)
                .mapToObj(i -> line.replace("#", Integer.toString(i)))
                .collect(Collectors.joining("\n"));
    }

    private static String glyphs(int count) {
        List<String> characters = IntStream.range(0, count)
                .mapToObj(i -> Character.toString(0x4E00 + i))
                .toList();
        return "glyph \"box\" { edges { 20, 0; 0, -20; close: 0, 0; }; }; font \"f\" {  "
                + characters.stream()
                        .map(each -> "char: \"" + each + "\", box, 30;")
                        .collect(Collectors.joining("\n"))
                + "}; sequence { place object { depth: 1; id: text { text setup { f, 12; sswf.col.black; }; \""
                + String.join("", characters) + "\"; }; }; };";
    }

    static void report(Effort effort) throws Exception {
        System.out.println("\n| Size | Usual | 1× | 10× | 100× |\n|---|--:|--:|--:|--:|");
        for (Dimension dimension : dimensions()) {
            Map<Integer, String> cells = new TreeMap<>();
            // The first only warms up.
            for (int factor : effort == Effort.CHECK ? List.of(1) : List.of(1, 100, 10, 1)) {
                Job job = jobOf(dimension, factor * dimension.usual());
                double millis = shortestMillis(job, (long) effort.iterations * effort.millis / 3);
                cells.put(
                        factor, String.format(Locale.ROOT, "%,.1f ms, %,.1f MB", millis, peakBytes(job, millis) / 1e6));
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %s |%n",
                    dimension.name(),
                    dimension.usual(),
                    String.join(" | ", cells.values()));
        }
    }

    /** A name of its own keeps each round out of the cache of programs. */
    private static Job jobOf(Dimension dimension, int size) {
        String script = dimension.script().apply(size);
        return round -> {
            ScriptEngine engine = Engines.named(dimension.language());
            engine.put("size", size);
            engine.put(ScriptEngine.FILENAME, "<" + System.nanoTime() + ">");
            engine.put(Attributes.RESULT, "bytes");
            engine.put(Attributes.MAX_MILLIS, Duration.ofMinutes(1));
            return engine.eval(script);
        };
    }

    /** The quickest of the runs in so much time, which leaves out the JIT compiler's warming up. */
    private static double shortestMillis(Job job, long duration) throws Exception {
        double shortest = Double.MAX_VALUE;
        double spent = 0;
        do {
            long start = System.nanoTime();
            job.run(0);
            double millis = (System.nanoTime() - start) / 1e6;
            shortest = Math.min(shortest, millis);
            spent += millis;
        } while (spent < duration);
        return shortest;
    }

    /** The most that is alive after the full collections that another thread forces while the job runs. */
    private static long peakBytes(Job job, double millis) throws Exception {
        long before = liveBytes();
        long peak = before;
        AtomicInteger samples = new AtomicInteger();
        FutureTask<Object> runs = new FutureTask<>(() -> {
            do {
                job.run(0);
            } while (samples.get() < SAMPLES_OF_MEMORY);
            return samples;
        });
        new Thread(runs).start();
        do {
            LockSupport.parkNanos((long) (millis * 1e6 / SAMPLES_OF_MEMORY));
            peak = Math.max(peak, liveBytes());
            samples.incrementAndGet();
        } while (!runs.isDone());
        runs.get();
        return peak - before;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
