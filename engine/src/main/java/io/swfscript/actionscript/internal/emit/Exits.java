package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiles {@code break}, {@code continue} and {@code return}, which must undo what the statements around them have put
 * on the stack. Players disagree about a jump out of a With or a Try, so none is made: the exit leaves its number in
 * the scratch register and goes to the end of that block, and code after the block takes it further.
 */
final class Exits {
    /** Something around the statement being compiled. */
    sealed interface Enclosure {}

    /** Where a break or a continue statement may go. A label's own statement takes none without the label. */
    record Goal(boolean continues, List<String> labels, boolean takesUnlabelled, Action.Label target)
            implements Enclosure {}

    /** What any exit must emit on its way past. */
    record Cleanup(Runnable emit) implements Enclosure {}

    /** A With or a Try. */
    static final class Region implements Enclosure {
        private final boolean hasFinally;
        private final List<Exit> exits = new ArrayList<>(0);
        private final List<Integer> normalEnds = new ArrayList<>(2);

        /** The end of the section being compiled. */
        Action.Label end = Emitter.label();

        Region(boolean hasFinally) {
            this.hasFinally = hasFinally;
        }
    }

    /** A jump to the goal at {@code depth}; without a target, a return of the second scratch register. */
    private record Exit(Action.@Nullable Label target, int depth) {}

    private final Emitter out;
    private final IntSupplier result;
    private final List<Enclosure> enclosures = new ArrayList<>();

    Exits(Emitter out, IntSupplier secondScratch) {
        this.out = out;
        this.result = secondScratch;
    }

    /** Runs {@code body} inside these, of which the first is the outermost. */
    void within(Runnable body, Enclosure... around) {
        int depth = enclosures.size();
        Collections.addAll(enclosures, around);
        body.run();
        enclosures.subList(depth, enclosures.size()).clear();
    }

    void jump(Stmt.Jump jump) {
        Set<String> labels = new TreeSet<>();
        for (int depth = enclosures.size() - 1; depth >= 0; depth--) {
            if (enclosures.get(depth) instanceof Goal goal) {
                if (goal.continues() == jump.continues()
                        && (jump.label() == null
                                ? goal.takesUnlabelled()
                                : goal.labels().contains(jump.label()))) {
                    leave(new Exit(goal.target(), depth));
                    return;
                }
                labels.addAll(goal.labels());
            }
        }
        if (jump.label() == null) {
            throw new ScriptError(
                    jump.span(),
                    jump.continues() ? "this continue is not in a loop" : "this break is not in a loop or a switch");
        }
        throw labels.contains(jump.label())
                ? new ScriptError(jump.span(), "the label '" + jump.label() + "' is not that of a loop")
                : new ScriptError(jump.span(), "no statement around this has the label '" + jump.label() + "'")
                        .hint(Suggestions.among(jump.label(), labels));
    }

    /** Returns the value on the stack. */
    void returnValue() {
        if (enclosures.stream().anyMatch(each -> each instanceof Cleanup || hasFinally(each))) {
            out.popTo(result.getAsInt());
            leave(new Exit(null, 0));
        } else {
            out.op(Opcode.RETURN);
        }
    }

    private static boolean hasFinally(Enclosure enclosure) {
        return enclosure instanceof Region region && region.hasFinally;
    }

    private void leave(Exit exit) {
        for (int depth = enclosures.size() - 1; depth >= exit.depth(); depth--) {
            if (enclosures.get(depth) instanceof Cleanup cleanup) {
                cleanup.emit().run();
            } else if (enclosures.get(depth) instanceof Region region
                    && (exit.target() != null
                            || enclosures.subList(0, depth + 1).stream().anyMatch(Exits::hasFinally))) {
                if (!region.exits.contains(exit)) {
                    region.exits.add(exit);
                }
                setNumber(region.exits.indexOf(exit) + 1);
                out.jump(region.end);
                return;
            }
        }
        if (exit.target() != null) {
            out.jump(exit.target());
        } else {
            out.pushRegister(result.getAsInt());
            out.op(Opcode.RETURN);
        }
    }

    void setNumber(int number) {
        out.push(number);
        out.popTo(Scope.SCRATCH);
    }

    /** Notes that from here the code after the region is reached by no exit. */
    void endsNormally(Region region) {
        region.normalEnds.add(out.mark());
    }

    /** Call it right after the region, when it is known whether its normal ends must be told from exits. */
    void close(Region region) {
        if (region.hasFinally || !region.exits.isEmpty()) {
            for (int i = region.normalEnds.size() - 1; i >= 0; i--) {
                out.insert(region.normalEnds.get(i), () -> setNumber(0));
            }
        }
    }

    /** Takes each exit from a closed region further. */
    void resume(Region region) {
        for (int i = 0; i < region.exits.size(); i++) {
            Exit exit = region.exits.get(i);
            ifNumber(i + 1, () -> leave(exit));
        }
    }

    void ifNumber(int number, Runnable then) {
        Action.Label otherwise = Emitter.label();
        out.pushRegister(Scope.SCRATCH);
        out.push(number);
        out.op(Opcode.EQUALS_2);
        out.jumpIf(false, otherwise);
        then.run();
        out.place(otherwise);
    }
}
