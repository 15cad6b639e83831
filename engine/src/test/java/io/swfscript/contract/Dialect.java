package io.swfscript.contract;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * How one language says the few things that the contract tests need. A new language adds its row here.
 *
 * @param identity gives the value of the binding {@code %s}
 * @param doubling gives twice the binding {@code n}, and leaves that in the top-level name {@code twice}
 * @param movie makes a movie of as many frames as the binding {@code n}
 * @param function defines {@code card}, whose invocation with {@link #arguments} warns and gives a movie of n frames
 * @param syntaxError is wrong at line 2, column 5
 */
record Dialect(
        String name,
        String identity,
        String doubling,
        String movie,
        String function,
        IntFunction<Object[]> arguments,
        String warning,
        String syntaxError,
        String endless) {
    static final List<Dialect> ALL = List.of(new Dialect(
            "sswf",
            "$(\"%s\")",
            "twice = n * 2; twice",
            "shape \"s\" { edges { 1, 1 } }; sequence { for (i = 0; i < n; i + 1) { place object { id: s; depth: 1; matrix { translate: i, n; }; }; show frame; }; }",
            "sequence \"card\" { remove { 9 }; show frame { defined(\"n\") ? n : 1 }; }",
            frames -> new Object[] {Map.of("n", frames)},
            "strf(\"\", 1)",
            "a = 1;\nb = ;",
            "for (i = 0; true; i) { }"));

    @Override
    public String toString() {
        return name;
    }
}
