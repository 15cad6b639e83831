package io.swfscript.contract;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * How one language says the few things that the contract tests need. A new language adds its row here. A language that
 * returns only movies gives a number as the movie's width.
 *
 * @param identity reads the binding {@code %s}
 * @param doubling gives twice the binding {@code n}, and leaves that in the top-level name {@code twice}
 * @param followUp gives what {@code doubling} has left
 * @param movie makes a movie of as many frames as the binding {@code n}
 * @param function defines {@code card}, which warns and gives a movie of n frames for {@link #argument}; null if the
 *     language has no functions
 * @param syntaxError is wrong at line 2, column 5
 */
record Dialect(
        String name,
        String identity,
        String doubling,
        String followUp,
        String movie,
        String function,
        IntFunction<Object> argument,
        String warning,
        String syntaxError,
        String endless) {
    static final List<Dialect> ALL = List.of(
            new Dialect(
                    "sswf",
                    "$(\"%s\")",
                    "twice = n * 2; twice",
                    "twice",
                    "shape \"s\" { edges { 1, 1 } }; sequence { for (i = 0; i < n; i + 1) { place object { id: s; depth: 1; matrix { translate: i, n; }; }; show frame; }; }",
                    "sequence \"card\" { remove { 9 }; show frame { defined(\"n\") ? n : 1 }; }",
                    frames -> Map.of("n", frames),
                    "strf(\"\", 1)",
                    "a = 1;\nb = ;",
                    "for (i = 0; true; i) { }"),
            new Dialect(
                    "asl",
                    "$scale = $%s;",
                    "int $twice; $twice = $n * 2; $visibility = $twice;",
                    "$visibility = $twice;",
                    "int $i; shape $s; $s = cube(1); for $i = 1 to $n do { $s.loc = ($i, 0, 0); render(); }",
                    "void $card(int $n) { shape $s; $s = mesh(); $s.Open(); while ($n--) render(); }",
                    frames -> frames,
                    "shape $s; $s = mesh(); $s.Open();",
                    "int $a;\n$a =;",
                    "while (1) { }"));

    boolean alwaysMakesMovie() {
        return name.equals("cdef") || name.equals("sfal");
    }

    boolean hasText() {
        return !name.equals("cdef");
    }

    /** How often threads run {@link #movie}. Rendering in three dimensions takes longer. */
    int sharedRuns() {
        return name.equals("sswf") ? 100_000 : 20_000;
    }

    @Override
    public String toString() {
        return name;
    }
}
