package io.swfscript.benchmarks;

/** One thread's share of some work. Each round has values of its own, so no result can be kept for the next. */
interface Job {
    Object run(int round) throws Exception;
}
