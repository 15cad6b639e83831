package io.swfscript.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Runs the benchmarks whose names contain one of the arguments, or all, and prints their ratios as Markdown. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws Exception {
        System.setProperty("java.awt.headless", "true");
        System.setOut(new PrintStream(System.out, true, UTF_8));
        List<String> words = new ArrayList<>(List.of(arguments));
        Effort effort = words.remove("--check") ? Effort.CHECK : words.remove("--quick") ? Effort.QUICK : Effort.FULL;
        int profile = words.indexOf("--profile");
        String profiler = profile < 0 || profile + 1 == words.size() ? null : words.remove(profile + 1);
        words.remove("--profile");
        Predicate<String> wanted = name -> words.isEmpty() || words.stream().anyMatch(name::contains);
        List<Comparison> comparisons = Comparison.all().stream()
                .filter(each -> wanted.test(each.name()))
                .toList();
        if (comparisons.isEmpty() && !wanted.test("start-up") && !wanted.test("growth")) {
            System.err.println("There is no such benchmark. The names are start-up, growth, and "
                    + Comparison.all().stream().map(Comparison::name).collect(Collectors.joining("; ")));
            System.exit(2);
        }
        if (!comparisons.isEmpty()) {
            new Rates(effort, profiler).report(comparisons);
        }
        if (wanted.test("growth")) {
            Growth.report(effort);
        }
        // Last, since the launcher may build again the jars that this JVM runs from.
        if (wanted.test("start-up")) {
            StartUp.report(effort);
        }
    }
}
