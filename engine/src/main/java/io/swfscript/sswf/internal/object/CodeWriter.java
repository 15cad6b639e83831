package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.actionscript.internal.BoundScript;
import io.swfscript.actionscript.internal.emit.Generator;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sswf.internal.syntax.Words;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.action.ActionException;
import io.swfscript.swf.action.FunctionHeader;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.build.ActionSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects the actions of one block, and resolves the names of its labels. */
final class CodeWriter {
    private static final int GLOBAL_REGISTERS = 4;

    /** What the actions of one function, or of the top level, share. */
    private static final class Body {
        final Map<String, Action.Label> labels = new HashMap<>();
        final Set<String> placed = new HashSet<>();
        final Map<String, Span> branches = new LinkedHashMap<>();
        final int registers;
        boolean ownsRegisters;
        boolean inWith;

        Body(int registers) {
            this.registers = registers;
        }
    }

    private final ActionSource.Context context;
    private final List<Action> actions = new ArrayList<>();
    private final IdentityHashMap<Action, Span> sources = new IdentityHashMap<>();
    private Body body = new Body(GLOBAL_REGISTERS);
    private @Nullable Span current;
    private boolean retargeted;
    private boolean usedContext;
    private boolean hasScript;
    private boolean hasPool;

    CodeWriter(ActionSource.Context context) {
        this.context = context;
    }

    void write(List<Code> steps) {
        Span enclosing = current;
        for (Code step : steps) {
            current = step.span();
            try {
                step.body().accept(this);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, step.span());
            }
        }
        current = enclosing;
    }

    void add(Action action) {
        if (action instanceof Action.WithNumber store && store.opcode() == Opcode.STORE_REGISTER) {
            checkRegister(store.number());
        }
        for (Operand value : action instanceof Action.Push push ? push.values() : List.<Operand>of()) {
            if (value instanceof Operand.Register register) {
                checkRegister(register.number());
            }
        }
        hasPool |= action.opcode() == Opcode.CONSTANT_POOL;
        retargeted |= action.opcode() == Opcode.SET_TARGET || action.opcode() == Opcode.SET_TARGET_2;
        actions.add(action);
        sources.put(action, requireNonNull(current));
    }

    void checkRegister(int number) {
        if (number >= body.registers) {
            throw new ScriptError(
                            "there is no register " + number + " here; the registers are 0 to " + (body.registers - 1))
                    .hint("a function can ask for more, as in function \"f(_registers:8)\"");
        }
    }

    void placeLabel(String name) {
        if (!body.placed.add(Words.nameKey(name))) {
            throw new ScriptError("two labels are named '" + name + "'");
        }
        add(label(name));
    }

    void branch(Opcode opcode, String name) {
        body.branches.putIfAbsent(name, requireNonNull(current));
        add(new Action.Branch(opcode, label(name)));
    }

    private Action.Label label(String name) {
        return body.labels.computeIfAbsent(Words.nameKey(name), Action.Label::new);
    }

    /** The frame of that name, if these actions surely act on the timeline that they stand in. */
    OptionalInt frameOf(String name) {
        usedContext = true;
        return retargeted || body.inWith ? OptionalInt.empty() : context.frameOf(name);
    }

    void script(BoundScript script) {
        if (body.ownsRegisters) {
            throw new ScriptError("an action script cannot stand in a function that has registers")
                    .hint("define the function in the script");
        }
        usedContext = true;
        hasScript = true;
        Generator.Output output = script.inline(context);
        actions.addAll(output.actions());
        output.sources().forEach(source -> sources.put(source.getKey(), source.getValue()));
    }

    void with(List<Code> steps) {
        Action.Label end = new Action.Label("end of with");
        boolean enclosing = body.inWith;
        add(new Action.With(end));
        body.inWith = true;
        write(steps);
        body.inWith = enclosing;
        add(end);
    }

    void function(FunctionHeader header, List<Code> steps) {
        if (body.inWith) {
            throw new ScriptError("a function cannot be defined inside 'with'");
        }
        Action.Label end = new Action.Label("end of function");
        add(new Action.DefineFunction(header, end));
        Body enclosing = body;
        body = new Body(header.usesRegisters() ? header.registerCount() : GLOBAL_REGISTERS);
        body.ownsRegisters = header.usesRegisters();
        write(steps);
        checkBranches();
        body = enclosing;
        add(end);
    }

    private void checkBranches() {
        body.branches.forEach((name, span) -> {
            if (!body.placed.contains(Words.nameKey(name))) {
                throw new ScriptError(span, "there is no label '" + name + "' to branch to")
                        .hint(Suggestions.among(name, new TreeSet<>(body.placed)));
            }
        });
    }

    /** Whether the result may differ in another movie. */
    boolean usedContext() {
        return usedContext;
    }

    ActionBlock finish() {
        checkBranches();
        try {
            return hasScript && !hasPool ? ActionBlock.assembleCompactly(actions) : ActionBlock.assemble(actions);
        } catch (ActionException e) {
            Span source = sources.get(e.action());
            throw source == null ? e : ScriptError.locate(e, source);
        }
    }
}
