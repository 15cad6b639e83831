package io.swfscript.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times the sides of comparisons with JMH, and prints the ratios of their rates. Other tenants can slow a machine for
 * many seconds on end, so the sides take turns and each counts with its fastest iteration.
 */
record Rates(Effort effort, @Nullable String profiler) {
    void report(List<Comparison> comparisons) throws Exception {
        System.out.println("| Work | Our time | Beside | Its time | Our rate | Output |\n|---|--:|---|--:|--:|---|");
        for (Comparison comparison : comparisons) {
            if (profiler == null) {
                compare(comparison);
            } else {
                fastestRate(comparison, comparison.ours());
            }
        }
    }

    private void compare(Comparison comparison) throws Exception {
        List<String> remarks = new ArrayList<>();
        for (Side peer : comparison.peers()) {
            remarks.add(comparison.check(peer));
        }
        List<Side> sides = comparison.sides().toList();
        double[] rates = new double[sides.size()];
        for (int turn = 0; turn < effort.turns; turn++) {
            for (int i = 0; i < rates.length; i++) {
                rates[i] = Math.max(rates[i], fastestRate(comparison, sides.get(i)));
            }
        }
        for (int i = 1; i < rates.length; i++) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,.3f µs | %s | %,.3f µs | %.2f× | %s |%n",
                    comparison.name(),
                    1e6 / rates[0],
                    sides.get(i).name(),
                    1e6 / rates[i],
                    rates[0] / rates[i],
                    remarks.get(i - 1));
        }
    }

    private double fastestRate(Comparison comparison, Side side) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Rate.class.getName())
                .param("work", comparison.name())
                .param("side", side.name())
                .threads(side.threads())
                .forks(effort == Effort.CHECK ? 0 : 1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseParallelGC", "-Djava.awt.headless=true")
                .warmupIterations(effort.warmUps)
                .warmupTime(TimeValue.milliseconds(effort.millis))
                .measurementIterations(effort.iterations)
                .measurementTime(TimeValue.milliseconds(effort.millis))
                .shouldFailOnError(true)
                .verbosity(profiler == null ? VerboseMode.SILENT : VerboseMode.NORMAL);
        RunResult result = new Runner((profiler == null ? options : options.addProfiler(profiler)).build()).runSingle();
        return result.getPrimaryResult().getStatistics().getMax();
    }
}
