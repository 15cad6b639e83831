package io.swfscript.contract;

import io.swfscript.swf.Movie;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * How one language says the few things that the contract tests need. A new language adds its row here. A language that
 * returns only movies gives a number as the movie's width or length.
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
                    "while (1) { }"),
            new Dialect(
                    "cdef",
                    "Document d[&(%s, 1), #White] { }",
                    "Document twice[&(n * 2, 1), #White] { }",
                    "Document d[&(twice.width(), 1), #White] { }",
                    "Document d[&(9, 9), #White] { Glyph g[] { point[&(0, 0)]; } for[i : ->(1, n)] { Translate[g, &(n, 1)]; Render[g, i]; } }",
                    null,
                    null,
                    "Document d[&(9, 9), #White] { }",
                    "Document\nd[&(;",
                    "Document d[&(9, 9), #White] { for[i : ->(1, 30000)] { for[j : ->(1, 30000)] { for[k : ->(1, 30000)] { } } } }"),
            new Dialect(
                    "sfal",
                    "x = %s;",
                    "twice = n * 2; for (i = 0; i < twice; i = i + 1) rect(RED, 1, 1).move(0, 0);",
                    "for (i = 0; i < twice; i = i + 1) rect(RED, 1, 1).move(0, 0);",
                    "s = circle(RED, 2); for (i = 0; i < n; i = i + 1) s.move(i, n);",
                    "void card(int n) { shape[0] none; for (; n > 0; n = n - 1) none.move(0, 0); }",
                    frames -> frames,
                    "x = 1;",
                    "a = 1;\nb = ;",
                    "for (;;) { }"),
            apscript("apscript", "", "return "),
            apscript("apscript-html", "<?ap ", "?><?= "));

    /** APScript has no warnings of its own. */
    private static Dialect apscript(String name, String start, String give) {
        String end = start.isEmpty() ? "" : " ?>";
        return new Dialect(
                name,
                start + give + "%s" + end,
                start + "var twice = n * 2; " + give + "twice" + end,
                start + give + "twice" + end,
                start + "var s = movie.circle(0, 0, 2); forall i in [1..n] { s.move(i, n); movie.frame(); }",
                start + "procedure card(n) movie.frame(n);",
                frames -> frames,
                start + "var quiet;",
                start + "a = 1;\nb = ;",
                start + "while true { }");
    }

    boolean warns() {
        return !name.startsWith("apscript");
    }

    /** The number that {@link #doubling} gives or leaves. */
    int numberIn(Object result) {
        return result instanceof Movie movie
                ? (name.equals("sfal") ? movie.frameCount() : (int) movie.width())
                : Integer.parseInt(result.toString().strip());
    }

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
