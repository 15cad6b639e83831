package io.swfscript.benchmarks;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times the sides of comparisons with JMH, and prints the ratios of their rates. */
record Rates(Effort effort, @Nullable String profiler) {
    void report(List<Comparison> comparisons) throws Exception {
        System.out.println("| Work | Our time | Beside | Its time | Our rate | Output |\n|---|--:|---|--:|--:|---|");
        for (Comparison comparison : comparisons) {
            Result<?> ours = measure(comparison, comparison.ours());
            for (Side peer : profiler == null ? comparison.peers() : List.<Side>of()) {
                String remark = comparison.check(peer);
                Result<?> theirs = measure(comparison, peer);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %s | %s | %.2f× | %s |%n",
                        comparison.name(),
                        time(ours),
                        peer.name(),
                        time(theirs),
                        ours.getScore() / theirs.getScore(),
                        remark);
            }
        }
    }

    private static String time(Result<?> rate) {
        double spread = 100 * rate.getStatistics().getStandardDeviation() / rate.getScore();
        return String.format(
                Locale.ROOT, "%,.2f µs ± %.0f %%", 1e6 / rate.getScore(), Double.isNaN(spread) ? 0 : spread);
    }

    private Result<?> measure(Comparison comparison, Side side) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Rate.class.getName())
                .param("work", comparison.name())
                .param("side", side.name())
                .threads(side.threads())
                .forks(effort.forks)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseParallelGC", "-Djava.awt.headless=true")
                .warmupIterations(effort.warmUps)
                .warmupTime(TimeValue.milliseconds(effort.millis))
                .measurementIterations(effort.iterations)
                .measurementTime(TimeValue.milliseconds(effort.millis))
                .shouldFailOnError(true)
                .verbosity(profiler == null ? VerboseMode.SILENT : VerboseMode.NORMAL);
        RunResult result = new Runner((profiler == null ? options : options.addProfiler(profiler)).build()).runSingle();
        return result.getPrimaryResult();
    }
}
