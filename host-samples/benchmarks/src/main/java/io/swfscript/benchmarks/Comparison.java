package io.swfscript.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/** Some work, our way to do it, and the peers' ways. */
record Comparison(String name, Side ours, List<Side> peers, Agreement agreement) {
    /** Throws unless two results are the same. What it returns is a remark for the report. */
    interface Agreement {
        String check(Object ours, Object theirs) throws Exception;
    }

    static List<Comparison> all() {
        return Stream.of(
                        DynamicTemplate.comparisons(),
                        StaticTemplate.comparisons(),
                        Kernels.comparisons(),
                        SmallScripts.comparisons(),
                        Compiling.comparisons())
                .flatMap(List::stream)
                .toList();
    }

    static Side side(String work, String name) {
        return all().stream()
                .filter(each -> each.name.equals(work))
                .flatMap(Comparison::sides)
                .filter(side -> side.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Stream<Side> sides() {
        return Stream.concat(Stream.of(ours), peers.stream());
    }

    /** Runs a few rounds of our side and of {@code peer}, and returns the agreement's last remark. */
    String check(Side peer) throws Exception {
        Job own = ours.preparation().prepare().get();
        Job other = peer.preparation().prepare().get();
        String remark = "";
        for (int round : List.of(1, 2, 37, 1234)) {
            try {
                remark = agreement.check(own.run(round), other.run(round));
            } catch (IllegalStateException e) {
                throw new IllegalStateException(
                        name + " beside " + peer.name() + ", round " + round + ": " + e.getMessage(), e);
            }
        }
        return remark;
    }
}
