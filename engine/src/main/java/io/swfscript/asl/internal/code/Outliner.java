package io.swfscript.asl.internal.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Moves parts of a long routine into methods of their own. The JVM refuses a method of 64 KB and does not compile
 * one of 8 KB.
 */
final class Outliner {
    /** In estimated bytes. */
    private static final int LONGEST = 3000;

    private static final int BYTES_PER_PIECE = 6;
    private static final int BYTES_PER_CALL = 60;

    private record Sized(Ir ir, long bytes) {}

    private final boolean tracing;

    Outliner(boolean tracing) {
        this.tracing = tracing;
    }

    boolean isTooLong(Routine routine) {
        return sizeOf(routine.body()) + sizeOf(routine.ending()) > 3 * LONGEST;
    }

    Ir shorten(Ir statement) {
        return fit(statement).ir();
    }

    /** The steps of one pass through a statement, by its longest branch. A loop counts its own rounds. */
    static int stepsOf(Ir statement) {
        if (statement instanceof Ir.Block) {
            return statement.parts().stream().mapToInt(Outliner::stepsOf).sum();
        }
        if (statement instanceof Ir.If) {
            return 1
                    + statement.parts().stream()
                            .mapToInt(Outliner::stepsOf)
                            .max()
                            .orElse(0);
        }
        return statement instanceof Ir.Outlined outlined ? outlined.steps() : statement instanceof Ir.Tracing ? 0 : 1;
    }

    private Sized fit(Ir ir) {
        if (ir instanceof Ir.Block) {
            return fitBlock(ir.parts().stream().map(this::fit).toList());
        }
        if (ir instanceof Ir.If) {
            return fitBranches(ir.parts());
        }
        if (ir instanceof Ir.Loop loop) {
            Sized body = fit(loop.body());
            return bounded(
                    new Ir.Loop(loop.condition(), body.ir(), loop.step(), loop.testsFirst(), loop.site()),
                    body.bytes() + sizeOf(loop.condition()) + sizeOf(loop.step()) + BYTES_PER_CALL);
        }
        return bounded(ir, sizeOf(ir));
    }

    private Sized fitBlock(List<Sized> statements) {
        long total = statements.stream().mapToLong(Sized::bytes).sum();
        if (total <= LONGEST) {
            return new Sized(new Ir.Block(statements.stream().map(Sized::ir).toList()), total);
        }
        List<Sized> calls = new ArrayList<>();
        List<Ir> group = new ArrayList<>();
        long bytes = 0;
        for (Sized statement : statements) {
            if (bytes + statement.bytes() > LONGEST) {
                calls.add(outline(new Ir.Block(List.copyOf(group))));
                group.clear();
                bytes = 0;
            }
            group.add(statement.ir());
            bytes += statement.bytes();
        }
        calls.add(outline(new Ir.Block(group)));
        return fitBlock(calls);
    }

    /** From the last branch back, so that a long chain becomes a chain of methods. */
    private Sized fitBranches(List<Ir> parts) {
        Deque<Ir> tail = new ArrayDeque<>();
        Sized otherwise = fit(parts.get(parts.size() - 1));
        tail.push(otherwise.ir());
        long bytes = otherwise.bytes();
        for (int i = parts.size() - 2; i > 0; i -= 2) {
            if (bytes > LONGEST) {
                tail = new ArrayDeque<>(
                        List.of(outline(new Ir.If(List.copyOf(tail))).ir()));
                bytes = BYTES_PER_CALL;
            }
            Sized body = fit(parts.get(i));
            tail.push(body.ir());
            tail.push(parts.get(i - 1));
            bytes += body.bytes() + sizeOf(parts.get(i - 1));
        }
        return bounded(new Ir.If(List.copyOf(tail)), bytes);
    }

    private static Sized bounded(Ir statement, long bytes) {
        return bytes > LONGEST ? outline(statement) : new Sized(statement, bytes);
    }

    private static Sized outline(Ir statement) {
        return new Sized(new Ir.Outlined(statement, stepsOf(statement)), BYTES_PER_CALL);
    }

    private long sizeOf(Ir ir) {
        if (ir instanceof Ir.Tracing && !tracing) {
            return 0;
        }
        long bytes = ir instanceof Ir.Invoke || ir instanceof Ir.Loop ? BYTES_PER_CALL : BYTES_PER_PIECE;
        for (Ir part : ir.parts()) {
            bytes += sizeOf(part);
        }
        return ir instanceof Ir.Store store
                ? bytes + (long) BYTES_PER_PIECE * store.cells().size()
                : bytes;
    }
}
