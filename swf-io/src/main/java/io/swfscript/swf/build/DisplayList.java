package io.swfscript.swf.build;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.Appearance;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What stands at each depth of a timeline at the frame in progress. */
final class DisplayList {
    /** A placed symbol and all of its properties. */
    static final class Instance {
        final Symbol symbol;
        final List<Handler> handlers;
        Appearance state;

        Instance(Symbol symbol, Appearance state, List<Handler> handlers) {
            this.handlers = handlers;
            this.symbol = symbol;
            this.state = state;
        }
    }

    private final Map<Integer, Instance> byDepth = new HashMap<>();
    private final Map<Symbol, Set<Integer>> depthsBySymbol = new HashMap<>();
    private final Set<Integer> vacated = new HashSet<>();

    @Nullable
    Instance at(int depth) {
        return byDepth.get(depth);
    }

    void put(int depth, Symbol symbol, Appearance state, List<Handler> handlers) {
        remove(depth);
        byDepth.put(depth, new Instance(symbol, state, handlers));
        depthsBySymbol.computeIfAbsent(symbol, unused -> new TreeSet<>()).add(depth);
    }

    boolean remove(int depth) {
        Instance removed = byDepth.remove(depth);
        if (removed == null) {
            return false;
        }
        requireNonNull(depthsBySymbol.get(removed.symbol)).remove(depth);
        vacated.add(depth);
        return true;
    }

    /** Whether an earlier instance stood at this depth. */
    boolean wasVacated(int depth) {
        return vacated.contains(depth);
    }

    List<Integer> depths() {
        return byDepth.keySet().stream().sorted().toList();
    }

    List<Integer> depthsOf(Symbol symbol) {
        return List.copyOf(depthsBySymbol.getOrDefault(symbol, Set.of()));
    }
}
