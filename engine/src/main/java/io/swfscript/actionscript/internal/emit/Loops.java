package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import java.util.List;

/** Compiles the loops. */
final class Loops {
    /** SWF 5 can only enumerate a variable, so other objects pass through this one. */
    private static final String ENUMERATED = "$enumerated";

    private final Generator generator;
    private final Emitter out;

    Loops(Generator generator, Emitter out) {
        this.generator = generator;
        this.out = out;
    }

    void loop(Stmt.Loop loop, List<String> labels) {
        Action.Label top = Emitter.label();
        Action.Label next = Emitter.label();
        Action.Label end = Emitter.label();
        Expr test = loop.test() != null ? loop.test() : new Expr.Literal(true, loop.span());
        if (loop.start() != null) {
            generator.statements.statement(loop.start());
        }
        out.place(top);
        if (loop.testsFirst()) {
            generator.expressions.jumpIf(test, false, end);
        }
        generator.scope.exits.within(
                () -> generator.statements.statement(loop.body()),
                new Exits.Goal(false, List.of(), true, end),
                new Exits.Goal(true, labels, true, next));
        out.place(next);
        if (loop.update() != null) {
            generator.expressions.effect(loop.update());
        }
        if (loop.testsFirst()) {
            out.jump(top);
        } else {
            generator.expressions.jumpIf(test, true, top);
        }
        out.place(end);
    }

    /** The player pushes a null and then all the names. */
    void forIn(Stmt.ForIn loop, List<String> labels) {
        Action.Label next = Emitter.label();
        Action.Label done = Emitter.label();
        Action.Label end = Emitter.label();
        if (loop.declaration() != null) {
            generator.assignments.declare(loop.declaration());
        }
        enumerate(loop.object());
        out.place(next);
        out.op(Opcode.PUSH_DUPLICATE);
        jumpIfNull(true, done);
        generator.assignments.popInto(generator.names.placeOf(loop.target()), false);
        generator.scope.exits.within(
                () -> generator.statements.statement(loop.body()),
                new Exits.Goal(false, List.of(), true, end),
                new Exits.Cleanup(this::drain),
                new Exits.Goal(true, labels, true, next));
        out.jump(next);
        out.place(done);
        out.op(Opcode.POP);
        out.place(end);
    }

    private void enumerate(Expr object) {
        if (generator.operators.has(Opcode.ENUMERATE_2)) {
            generator.value(object);
            out.op(Opcode.ENUMERATE_2);
            return;
        }
        out.push(ENUMERATED);
        generator.value(object);
        out.op(Opcode.DEFINE_LOCAL);
        out.push(ENUMERATED);
        out.op(Opcode.ENUMERATE);
        out.push(ENUMERATED);
        out.op(Opcode.DELETE_2, Opcode.POP);
    }

    private void drain() {
        Action.Label again = Emitter.label();
        out.place(again);
        jumpIfNull(false, again);
    }

    private void jumpIfNull(boolean wanted, Action.Label target) {
        out.push(Operand.Special.NULL);
        out.op(Opcode.EQUALS_2);
        out.jumpIf(wanted, target);
    }
}
