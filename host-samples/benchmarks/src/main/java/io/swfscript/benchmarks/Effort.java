package io.swfscript.benchmarks;

/** How long to measure. A check runs everything once, and its figures mean nothing. */
enum Effort {
    CHECK(0, 0, 1, 1, 1),
    QUICK(1, 6, 3, 1000, 11),
    FULL(2, 8, 5, 1000, 41);

    final int forks;
    final int warmUps;
    final int iterations;
    final int millis;
    /** Of whole processes. */
    final int repeats;

    Effort(int forks, int warmUps, int iterations, int millis, int repeats) {
        this.forks = forks;
        this.warmUps = warmUps;
        this.iterations = iterations;
        this.millis = millis;
        this.repeats = repeats;
    }
}
