package io.swfscript.benchmarks;

/** How long to measure. A check runs everything once, and its figures mean nothing. */
enum Effort {
    CHECK(1, 0, 1, 1, 1),
    QUICK(1, 4, 12, 500, 11),
    FULL(3, 4, 20, 500, 41);

    /** How many JVMs each side gets. */
    final int turns;

    final int warmUps;
    final int iterations;
    final int millis;
    /** Of whole processes. */
    final int repeats;

    Effort(int turns, int warmUps, int iterations, int millis, int repeats) {
        this.turns = turns;
        this.warmUps = warmUps;
        this.iterations = iterations;
        this.millis = millis;
        this.repeats = repeats;
    }
}
