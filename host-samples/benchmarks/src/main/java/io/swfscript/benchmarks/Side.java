package io.swfscript.benchmarks;

import java.util.function.Supplier;

/** One way to do some work. What is prepared once is shared by the jobs of all threads. */
record Side(String name, int threads, Preparation preparation) {
    /** Does what a host would do once, such as compiling. */
    interface Preparation {
        Supplier<Job> prepare() throws Exception;
    }

    Side(String name, Preparation preparation) {
        this(name, 1, preparation);
    }

    /** A side with nothing to prepare. */
    static Side plain(String name, Job job) {
        return new Side(name, () -> () -> job);
    }
}
