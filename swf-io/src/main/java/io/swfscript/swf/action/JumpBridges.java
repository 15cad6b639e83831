package io.swfscript.swf.action;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings jumps of more than 32 KB within reach, by way of islands that hold a further jump and that other code
 * skips.
 */
final class JumpBridges {
    private static final int MOST_ROUNDS = 200;

    /** Short of the limit, since the islands of other jumps will lengthen the way. */
    private static final int HOP = 28_000;

    /** Jumps to one target from one block share an island where they can. */
    private record Route(Action.Label target, int block, int zone, boolean forward) {}

    private final ActionLayout layout;
    private final int[] blocks;
    private final Map<Route, Action.Label> entries = new HashMap<>();
    private final Map<Integer, List<Action>> islands = new HashMap<>();

    /** For error messages, the jump of the compiler's own that each of ours stands for. */
    private final IdentityHashMap<Action, Action> origins;

    private JumpBridges(ActionLayout layout, IdentityHashMap<Action, Action> origins) {
        this.layout = layout;
        this.origins = origins;
        this.blocks = blocksOf(layout);
    }

    static ActionLayout bridged(ActionLayout first) {
        ActionLayout layout = first;
        IdentityHashMap<Action, Action> origins = new IdentityHashMap<>();
        for (int round = 0; ; round++) {
            ActionLayout current = layout;
            int[] tooLong = Arrays.stream(layout.referring)
                    .filter(index -> isTooLong(current, index))
                    .toArray();
            if (tooLong.length == 0) {
                return layout;
            }
            JumpBridges bridges = new JumpBridges(layout, origins);
            if (round == MOST_ROUNDS) {
                throw bridges.tooFar(tooLong[0]);
            }
            layout = layout.with(bridges.bridge(tooLong));
        }
    }

    private static boolean isTooLong(ActionLayout layout, int index) {
        int distance = layout.actions.get(index) instanceof Action.Branch branch
                ? layout.from(index).bytesTo(branch.target())
                : 0;
        return distance != (short) distance;
    }

    /** A number for the innermost block around each action. An island must lie in the same block as its jump. */
    private static int[] blocksOf(ActionLayout layout) {
        int[] blocks = new int[layout.actions.size()];
        Deque<Integer> ends = new ArrayDeque<>();
        for (int i = 0; i < blocks.length; i++) {
            while (!ends.isEmpty() && ends.element() <= i) {
                ends.pop();
            }
            blocks[i] = ends.isEmpty() ? -1 : ends.element();
            Action action = layout.actions.get(i);
            for (Action.Label end : endsOf(action)) {
                ends.push(layout.indexOf(end, action));
            }
        }
        return blocks;
    }

    /** The last first. */
    private static List<Action.Label> endsOf(Action action) {
        if (action instanceof Action.Try attempt) {
            return List.of(attempt.end(), attempt.finallyStart(), attempt.catchStart());
        }
        if (action instanceof Action.DefineFunction function) {
            return List.of(function.end());
        }
        if (action instanceof Action.WaitForFrame wait) {
            return List.of(wait.end());
        }
        return action instanceof Action.With with ? List.of(with.end()) : List.of();
    }

    private List<Action> bridge(int[] tooLong) {
        List<Action> actions = new ArrayList<>(layout.actions);
        for (int index : tooLong) {
            Action.Branch branch = (Action.Branch) actions.get(index);
            boolean forward = layout.from(index).bytesTo(branch.target()) > 0;
            Route route = new Route(branch.target(), blocks[index], layout.offsets[index] / 4096, forward);
            actions.set(
                    index,
                    standIn(
                            branch,
                            branch.opcode(),
                            entries.computeIfAbsent(route, unused -> addIsland(index, branch, forward))));
        }
        List<Action> bridged = new ArrayList<>(actions.size());
        for (int i = 0; i < actions.size(); i++) {
            List<Action> island = islands.get(i);
            if (island != null) {
                Action.Label shore = new Action.Label("shore");
                bridged.add(new Action.Branch(Opcode.JUMP, shore));
                bridged.addAll(island);
                bridged.add(shore);
            }
            bridged.add(actions.get(i));
        }
        return bridged;
    }

    /** Puts an island before the farthest action within a hop, or before the jump's own block ends or starts. */
    private Action.Label addIsland(int from, Action.Branch branch, boolean forward) {
        int site = from;
        int step = forward ? 1 : -1;
        for (int i = from + step;
                i >= 0 && i < blocks.length && Math.abs(layout.offsets[i] - layout.offsets[from]) <= HOP;
                i += step) {
            site = blocks[i] == blocks[from] && !(layout.actions.get(i) instanceof Action.Label) ? i : site;
        }
        if (Math.abs(layout.offsets[site] - layout.offsets[from]) < 64) {
            throw tooFar(from);
        }
        Action.Label entry = new Action.Label("island");
        islands.computeIfAbsent(site, unused -> new ArrayList<>())
                .addAll(List.of(entry, standIn(branch, Opcode.JUMP, branch.target())));
        return entry;
    }

    private Action standIn(Action original, Opcode opcode, Action.Label target) {
        Action branch = new Action.Branch(opcode, target);
        origins.put(branch, origins.getOrDefault(original, original));
        return branch;
    }

    private ActionException tooFar(int index) {
        Action branch = layout.actions.get(index);
        return new ActionException(
                origins.getOrDefault(branch, branch),
                "this jump is longer than SWF's limit of 32767 bytes, and what lies between leaves no place for a stop on the way");
    }
}
