package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.action.Opcode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The variables and registers of a function or a script. Two registers are scratch. Before SWF 7 all code shares them,
 * so nothing stays in them while other code may run.
 */
final class Scope {
    static final int SCRATCH = 0;

    /** Short of the format's 255, which leaves room for scratch. */
    private static final int MOST_REGISTERS = 250;

    final Usage usage;
    final @Nullable Scope parent;
    final Exits exits;
    private final boolean ownsRegisters;
    private final Map<String, Place> places = new HashMap<>();
    private int registerCount = 1;
    private int secondScratch;
    private int catches;

    /** How many {@code with} and {@code tellTarget} blocks are open. */
    int openWiths;

    int openTargets;

    /** That of a script has no parent. */
    Scope(Usage usage, @Nullable Scope parent, Emitter out) {
        this.usage = usage;
        this.parent = parent;
        this.ownsRegisters = parent != null
                && out.version >= Opcode.DEFINE_FUNCTION_2.requiredFeature().version();
        this.exits = new Exits(out, this::secondScratch);
    }

    boolean ownsRegisters() {
        return ownsRegisters;
    }

    int registerCount() {
        return registerCount;
    }

    int secondScratch() {
        if (secondScratch == 0) {
            secondScratch = registerCount++;
        }
        return secondScratch;
    }

    /** Makes {@code name} local. It gives its register, or 0 if it is a variable. */
    int declare(String name, boolean inRegister, Span span) {
        Place place = places.computeIfAbsent(name, unused -> newPlace(name, inRegister, span));
        return place instanceof Place.Register register ? register.number() : 0;
    }

    private Place newPlace(String name, boolean inRegister, Span span) {
        return ownsRegisters && inRegister && registerCount < MOST_REGISTERS
                ? new Place.Register(registerCount++)
                : new Place.Variable(new Expr.Literal(name, span));
    }

    /** Runs {@code body} with the variable of a catch, which gets another name where it would overwrite something. */
    void catching(String name, Span span, Consumer<Place> body) {
        boolean taken = places.containsKey(name) || usage.mentions(name) || usage.declares(name);
        catches++;
        Place place = newPlace(taken ? name + "$" + catches : name, usage.fitsRegister(name), span);
        Place hidden = places.put(name, place);
        body.accept(place);
        places.compute(name, (unused, current) -> hidden);
        catches--;
    }

    @Nullable
    Place own(String name) {
        return places.get(name);
    }
}
