package io.swfscript.swf.build;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.type.Matrix;
import java.util.Arrays;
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
        /** Kept apart, since it changes far more often than the rest. */
        Matrix matrix;

        private Appearance state;

        Instance(Symbol symbol, Appearance state, List<Handler> handlers) {
            this.handlers = handlers;
            this.symbol = symbol;
            this.state = state;
            this.matrix = requireNonNull(state.matrix());
        }

        Appearance state() {
            return state.withMatrix(matrix);
        }

        void setState(Appearance value) {
            state = value;
            matrix = requireNonNull(value.matrix());
        }
    }

    /** The depths that are found without hashing. */
    private static final int LOW_DEPTHS = 256;

    private @Nullable Instance[] low = new Instance[4];
    private final Map<Integer, Instance> byDepth = new HashMap<>();
    private final Map<Symbol, Set<Integer>> depthsBySymbol = new HashMap<>();
    private final Set<Integer> vacated = new HashSet<>();

    @Nullable
    Instance at(int depth) {
        return depth >= 0 && depth < low.length ? low[depth] : byDepth.get(depth);
    }

    void put(int depth, Symbol symbol, Appearance state, List<Handler> handlers) {
        remove(depth);
        Instance instance = new Instance(symbol, state, handlers);
        byDepth.put(depth, instance);
        if (depth < LOW_DEPTHS) {
            low = depth < low.length ? low : Arrays.copyOf(low, 2 * Integer.highestOneBit(depth));
            low[depth] = instance;
        }
        depthsBySymbol.computeIfAbsent(symbol, unused -> new TreeSet<>()).add(depth);
    }

    boolean remove(int depth) {
        Instance removed = byDepth.remove(depth);
        if (removed == null) {
            return false;
        }
        requireNonNull(depthsBySymbol.get(removed.symbol)).remove(depth);
        vacated.add(depth);
        if (depth < low.length) {
            low[depth] = null;
        }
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
