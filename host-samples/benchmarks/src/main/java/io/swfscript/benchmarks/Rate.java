package io.swfscript.benchmarks;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark, which runs a side of a comparison. Each has a JVM of its own. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class Rate {
    @Param("")
    public String work;

    @Param("")
    public String side;

    private Supplier<Job> jobs;

    /** What one thread has for itself. */
    @State(Scope.Thread)
    public static class Worker {
        private Job job;
        private int round;

        @Setup
        public void take(Rate shared) {
            job = shared.jobs.get();
        }
    }

    @Setup
    public void prepare() throws Exception {
        jobs = Comparison.side(work, side).preparation().prepare();
    }

    @Benchmark
    public Object run(Worker worker) throws Exception {
        worker.round = (worker.round + 1) & 0xFFF_FFFF;
        return worker.job.run(worker.round);
    }
}
