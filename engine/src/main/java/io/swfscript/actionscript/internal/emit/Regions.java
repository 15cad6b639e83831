package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.type.Feature;
import java.util.List;

/**
 * Compiles {@code with}, {@code tellTarget}, {@code ifFrameLoaded} and {@code try}. {@link Exits} says how they are
 * left.
 */
final class Regions {
    private static final int THROWN = -1;

    private final Generator generator;
    private final Emitter out;

    Regions(Generator generator, Emitter out) {
        this.generator = generator;
        this.out = out;
    }

    void governed(Stmt.Governed statement) {
        Runnable body = () -> generator.statements.statement(statement.body());
        switch (statement.governor()) {
            case WITH -> with(statement.value(), body);
            case TELL_TARGET -> tellTarget(statement.value(), body);
            case IF_FRAME_LOADED -> ifFrameLoaded(statement.value(), body);
        }
    }

    private void with(Expr object, Runnable body) {
        Scope scope = generator.scope;
        Exits.Region region = new Exits.Region(false);
        generator.value(object);
        // The player skips the block if there is no such object.
        scope.exits.endsNormally(region);
        out.add(new Action.With(region.end));
        scope.openWiths++;
        scope.exits.within(body, region);
        scope.openWiths--;
        scope.exits.endsNormally(region);
        out.place(region.end);
        scope.exits.close(region);
        scope.exits.resume(region);
    }

    /** Within another, the path of the outer target waits on the stack. */
    private void tellTarget(Expr target, Runnable body) {
        Scope scope = generator.scope;
        Runnable restore = () -> out.add(new Action.WithStrings(Opcode.SET_TARGET, List.of("")));
        if (scope.openTargets > 0) {
            out.push("");
            out.push(IntrinsicCall.propertyNumber("_target"));
            out.op(Opcode.GET_PROPERTY);
            restore = () -> out.op(Opcode.SET_TARGET_2);
        }
        generator.value(target);
        out.op(Opcode.SET_TARGET_2);
        scope.openTargets++;
        scope.exits.within(body, new Exits.Cleanup(restore));
        scope.openTargets--;
        restore.run();
    }

    /** The action can skip only 255 others, so it skips one jump. Of a scene and a frame, the frame counts. */
    private void ifFrameLoaded(Expr frame, Runnable body) {
        Action.Label missing = Emitter.label();
        Action.Label loaded = Emitter.label();
        Action.Label end = Emitter.label();
        generator.value(frame);
        out.add(new Action.WaitForFrame(null, missing));
        out.jump(loaded);
        out.place(missing);
        out.jump(end);
        out.place(loaded);
        body.run();
        out.place(end);
    }

    /** A finally block is ordinary code after a Try that catches everything, so it can override a return or a throw. */
    void attempt(Stmt.Try attempt) {
        out.require(Feature.ACTIONS_7.version(), "try", attempt.span());
        Stmt finalizer = attempt.finalizer();
        if (finalizer == null) {
            catching(attempt);
            return;
        }
        Exits exits = generator.scope.exits;
        int value = generator.scope.secondScratch();
        Exits.Region region = new Exits.Region(true);
        tryCatch(region, value, () -> catching(attempt), () -> exits.setNumber(THROWN));
        out.pushRegister(value);
        out.pushRegister(Scope.SCRATCH);
        exits.within(
                () -> generator.statements.statement(finalizer),
                new Exits.Cleanup(() -> out.op(Opcode.POP, Opcode.POP)));
        out.popTo(Scope.SCRATCH);
        out.popTo(value);
        exits.ifNumber(THROWN, () -> {
            out.pushRegister(value);
            out.op(Opcode.THROW);
        });
        exits.resume(region);
    }

    private void catching(Stmt.Try attempt) {
        Runnable body = () -> generator.statements.statement(attempt.body());
        if (attempt.catches().isEmpty()) {
            body.run();
            return;
        }
        Exits.Region region = new Exits.Region(false);
        tryCatch(region, Scope.SCRATCH, body, () -> handlers(attempt.catches(), region));
        generator.scope.exits.resume(region);
    }

    private void tryCatch(Exits.Region region, int register, Runnable body, Runnable handler) {
        Exits exits = generator.scope.exits;
        Action.Label catchStart = Emitter.label();
        Action.Label end = Emitter.label();
        out.add(new Action.Try(new Operand.Register(register), false, catchStart, end, end));
        exits.within(body, region);
        exits.endsNormally(region);
        out.place(region.end);
        out.jump(end);
        out.place(catchStart);
        region.end = end;
        exits.within(handler, region);
        out.place(end);
        exits.close(region);
    }

    /** What no handler takes is thrown on. */
    private void handlers(List<Stmt.Catch> handlers, Exits.Region region) {
        out.pushRegister(Scope.SCRATCH);
        for (Stmt.Catch handler : handlers) {
            Action.Label next = Emitter.label();
            if (handler.type() != null) {
                out.op(Opcode.PUSH_DUPLICATE);
                generator.operators.instanceOf(handler.type(), handler.span());
                out.jumpIf(false, next);
            }
            generator.scope.catching(handler.name(), handler.span(), place -> {
                generator.assignments.popInto(place, true);
                generator.statements.statement(handler.body());
            });
            generator.scope.exits.endsNormally(region);
            if (handler.type() == null) {
                return;
            }
            out.jump(region.end);
            out.place(next);
        }
        out.op(Opcode.THROW);
    }
}
