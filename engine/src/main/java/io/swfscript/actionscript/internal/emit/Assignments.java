package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Operator;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.swf.action.Opcode;
import org.jspecify.annotations.Nullable;

/** Compiles assignments, {@code ++} and {@code --}. The target's parts are evaluated once. */
final class Assignments {
    /** Which value the expression leaves on the stack. */
    private enum Result {
        NONE,
        OLD,
        NEW
    }

    private final Generator generator;
    private final Emitter out;

    Assignments(Generator generator, Emitter out) {
        this.generator = generator;
        this.out = out;
    }

    void assign(Expr.Assign assign, boolean wanted) {
        Operator operator = assign.operator();
        change(
                assign.target(),
                operator != null,
                operator == null
                        ? () -> generator.value(assign.value())
                        : () -> generator.operators.apply(new Expr.Operation(operator, assign.value(), assign.span())),
                wanted ? Result.NEW : Result.NONE);
    }

    void update(Expr.Update update, boolean wanted) {
        change(
                update.target(),
                true,
                () -> out.op(update.increments() ? Opcode.INCREMENT : Opcode.DECREMENT),
                !wanted ? Result.NONE : update.postfix() ? Result.OLD : Result.NEW);
    }

    /** {@code compute} pushes the new value, in place of the old if it {@code reads} that. */
    private void change(Expr target, boolean reads, Runnable compute, Result result) {
        String accessor = generator.names.accessorOfSuper(target);
        Place place = accessor != null ? null : generator.names.placeOf(target);
        if (place != null) {
            generator.expressions.address(place);
        }
        if (reads && place == null) {
            generator.value(target);
        } else if (reads && place != null) {
            copyAddress(place);
            generator.expressions.load(place);
        }
        if (result == Result.OLD) {
            keepCopy(place);
        }
        compute.run();
        if (result == Result.NEW && place instanceof Place.Register register) {
            out.copyTo(register.number());
            return;
        }
        if (result == Result.NEW) {
            keepCopy(place);
        }
        if (place != null) {
            store(place);
        } else {
            out.push(1);
            generator.value(((Expr.Member) target).target());
            out.push(Classes.SETTER + accessor);
            out.op(Opcode.CALL_METHOD, Opcode.POP);
        }
    }

    private void copyAddress(Place place) {
        if (place instanceof Place.Member member && isStable(member.target()) && isStable(member.key())) {
            generator.expressions.address(place);
        } else if (place instanceof Place.Member) {
            out.popTo(Scope.SCRATCH);
            out.op(Opcode.PUSH_DUPLICATE);
            out.pushRegister(Scope.SCRATCH);
            out.op(Opcode.STACK_SWAP);
            out.pushRegister(Scope.SCRATCH);
        } else if (place instanceof Place.Variable) {
            out.op(Opcode.PUSH_DUPLICATE);
        }
    }

    /** Whether evaluating it again is cheap and changes nothing. */
    private boolean isStable(Expr expr) {
        return expr instanceof Expr.Literal
                || (expr instanceof Expr.Name && generator.names.placeOf(expr) instanceof Place.Register);
    }

    /** Copies the top value to beneath the address. A setter might overwrite a register. */
    private void keepCopy(@Nullable Place place) {
        if (place instanceof Place.Member) {
            int key = generator.scope.secondScratch();
            out.popTo(Scope.SCRATCH);
            out.popTo(key);
            out.pushRegister(Scope.SCRATCH);
            out.op(Opcode.STACK_SWAP);
            out.pushRegister(key);
            out.pushRegister(Scope.SCRATCH);
        } else if (place instanceof Place.Variable) {
            out.copyTo(Scope.SCRATCH);
            out.op(Opcode.STACK_SWAP);
            out.pushRegister(Scope.SCRATCH);
        } else {
            out.op(Opcode.PUSH_DUPLICATE);
        }
    }

    private void store(Place place) {
        if (place instanceof Place.Register register) {
            out.popTo(register.number());
        } else {
            out.op(place instanceof Place.Variable ? Opcode.SET_VARIABLE : Opcode.SET_MEMBER);
        }
    }

    /** Pops a value into {@code place}, which it makes local if it {@code declares} it. */
    void popInto(Place place, boolean declares) {
        generator.expressions.address(place);
        if (place instanceof Place.Member) {
            out.popTo(Scope.SCRATCH);
            out.op(Opcode.STACK_SWAP);
            out.pushRegister(Scope.SCRATCH);
        }
        if (!(place instanceof Place.Register)) {
            out.op(Opcode.STACK_SWAP);
        }
        if (declares && place instanceof Place.Variable) {
            out.op(Opcode.DEFINE_LOCAL);
        } else {
            store(place);
        }
    }

    void declare(Stmt.Var variable) {
        Place own = generator.scope.own(variable.name().text());
        Expr value = variable.value();
        if (own instanceof Place.Register register) {
            if (value != null) {
                generator.value(value);
                out.popTo(register.number());
            }
            return;
        }
        generator.value(
                own instanceof Place.Variable named
                        ? named.name()
                        : new Expr.Literal(variable.name().text(), variable.span()));
        if (value != null) {
            generator.value(value);
        }
        out.op(value == null ? Opcode.DEFINE_LOCAL_2 : Opcode.DEFINE_LOCAL);
    }
}
