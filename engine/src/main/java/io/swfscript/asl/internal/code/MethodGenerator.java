package io.swfscript.asl.internal.code;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SWAP;

import io.swfscript.engine.internal.source.Span;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the instructions of one method. Before anything that can fail it notes the site in a local variable, which
 * one handler for the whole method turns into the error's position.
 */
@SuppressWarnings("EnumOrdinal") // A jump leaves an outlined part as a number.
final class MethodGenerator {
    private final ClassGenerator owner;
    private final MethodVisitor code;
    private final Frame frame;
    /** Whether it counts its steps in the variable {@link #fuel}. */
    private final boolean holdsFuel;

    private final int site;
    private final int fuel;
    private final Label start = new Label();
    private boolean mayFail;

    /** Whether the routine's steps are surely counted at this point. */
    private boolean hasBurnt;

    private Map<Ir.Jump, Label> targets = new EnumMap<>(Ir.Jump.class);

    MethodGenerator(ClassGenerator owner, MethodVisitor code, Frame frame, boolean holdsFuel) {
        this.owner = owner;
        this.code = code;
        this.frame = frame;
        this.holdsFuel = holdsFuel;
        site = frame.newLocal();
        fuel = frame.newLocal();
        note(frame.routine.site());
        place(start);
        takeFuel();
    }

    void routine(boolean metered) {
        Routine routine = frame.routine;
        UnaryOperator<Ir> fitting = frame.isSplit() ? new Outliner(owner.tracing)::shorten : UnaryOperator.identity();
        Label ending = new Label();
        targets.put(Ir.Jump.RETURN, ending);
        if (holdsFuel) {
            burn(Outliner.stepsOf(routine.body()), routine.site());
        } else if (metered && Outliner.stepsOf(routine.body()) > ClassGenerator.FREE_STEPS) {
            burnInField();
        }
        statement(fitting.apply(routine.body()));
        place(ending);
        statement(fitting.apply(routine.ending()));
        value(routine.result());
        leave(Type.getType(routine.type()).getOpcode(IRETURN));
        finish();
    }

    /** An outlined part returns 0, or 1 more than the ordinal of the jump that left it. */
    private void part(Ir body) {
        Arrays.stream(Ir.Jump.values()).forEach(jump -> targets.put(jump, new Label()));
        statement(body);
        frame.push(0);
        leave(IRETURN);
        targets.forEach((jump, label) -> {
            place(label);
            frame.push(jump.ordinal() + 1);
            leave(IRETURN);
        });
        finish();
    }

    private void leave(int opcode) {
        handOverFuel();
        code.visitInsn(opcode);
    }

    /** A handler slows every call in the method, so one that cannot fail has none. */
    private void finish() {
        if (mayFail) {
            locateFaults();
        }
        code.visitMaxs(0, 0);
    }

    private void locateFaults() {
        Label handler = new Label();
        place(handler);
        code.visitTryCatchBlock(start, handler, handler, "java/lang/RuntimeException");
        code.visitVarInsn(ALOAD, 0);
        code.visitInsn(SWAP);
        code.visitVarInsn(ILOAD, site);
        callBase("locate", "(Ljava/lang/RuntimeException;I)Ljava/lang/RuntimeException;");
        code.visitInsn(ATHROW);
    }

    private void statement(Ir ir) {
        if (ir instanceof Ir.Block || ir instanceof Ir.Sequence || (ir instanceof Ir.Tracing && owner.tracing)) {
            ir.parts().forEach(this::statement);
        } else if (ir instanceof Ir.Store store) {
            store.parts().forEach(this::value);
            for (int i = store.cells().size() - 1; i >= 0; i--) {
                frame.store(store.cells().get(i));
            }
        } else if (ir instanceof Ir.If) {
            branches(ir.parts());
        } else if (ir instanceof Ir.Loop loop) {
            loop(loop);
        } else if (ir instanceof Ir.Jump jump) {
            code.visitJumpInsn(GOTO, requireNonNull(targets.get(jump)));
        } else if (ir instanceof Ir.Outlined outlined) {
            callPart(outlined.body());
        } else if (!(ir instanceof Ir.Tracing) && !ir.isPure()) {
            value(ir);
            code.visitInsn(ir.type() == void.class ? NOP : POP);
        }
    }

    private void branches(List<Ir> parts) {
        Label end = new Label();
        for (int i = 0; i + 1 < parts.size(); i += 2) {
            Label next = new Label();
            jumpIf(parts.get(i), false, next);
            statement(parts.get(i + 1));
            code.visitJumpInsn(GOTO, end);
            place(next);
        }
        statement(parts.get(parts.size() - 1));
        place(end);
    }

    private void loop(Ir.Loop loop) {
        Label top = new Label();
        Label next = new Label();
        Label end = new Label();
        Map<Ir.Jump, Label> outer = targets;
        targets = new EnumMap<>(outer);
        targets.put(Ir.Jump.BREAK, end);
        targets.put(Ir.Jump.CONTINUE, next);
        place(top);
        if (loop.testsFirst()) {
            jumpIf(loop.condition(), false, end);
        }
        burn(1 + Outliner.stepsOf(loop.body()), loop.site());
        statement(loop.body());
        place(next);
        statement(loop.step());
        jumpIf(loop.testsFirst() ? Ir.of(1) : loop.condition(), true, top);
        place(end);
        targets = outer;
    }

    private void callPart(Ir body) {
        String name = owner.schedule(
                Frame.PART_DESCRIPTOR,
                frame.routine.site(),
                part -> new MethodGenerator(owner, part, new Frame(frame, part), true).part(body));
        handOverFuel();
        code.visitVarInsn(ALOAD, 0);
        frame.pushArrays();
        code.visitVarInsn(ILOAD, frame.levels);
        code.visitMethodInsn(INVOKEVIRTUAL, ClassGenerator.NAME, name, Frame.PART_DESCRIPTOR, false);
        takeFuel();
        Label onwards = new Label();
        Label[] jumps = Arrays.stream(Ir.Jump.values())
                .map(jump -> targets.getOrDefault(jump, onwards))
                .toArray(Label[]::new);
        code.visitTableSwitchInsn(1, jumps.length, onwards, jumps);
        place(onwards);
    }

    private void value(Ir ir) {
        if (ir instanceof Ir.Constant constant) {
            frame.push(constant);
        } else if (ir instanceof Ir.Load load) {
            frame.load(load.cell());
        } else if (ir instanceof Ir.Instruction instruction) {
            ir.parts().forEach(this::value);
            code.visitInsn(instruction.opcode());
        } else if (ir instanceof Ir.Call call) {
            call(call);
        } else if (ir instanceof Ir.Invoke invoke) {
            invoke(invoke);
        } else if (ir instanceof Ir.Sequence) {
            ir.parts().subList(0, ir.parts().size() - 1).forEach(this::statement);
            value(ir.parts().get(ir.parts().size() - 1));
        } else if (ir instanceof Ir.Condition) {
            oneOrZero(ir);
        } else if (ir instanceof Ir.Context) {
            frame.pushField("context", Object.class);
            frame.cast(ir.type());
        } else if (ir instanceof Ir.Pack) {
            pack(ir.parts());
        } else {
            statement(ir);
        }
    }

    private void call(Ir.Call call) {
        mayFail = true;
        Method method = call.method();
        call.parts().forEach(this::value);
        if (call.site() != null) {
            note(call.site());
        }
        code.visitMethodInsn(
                Modifier.isStatic(method.getModifiers()) ? INVOKESTATIC : INVOKEVIRTUAL,
                Type.getInternalName(method.getDeclaringClass()),
                method.getName(),
                Type.getMethodDescriptor(method),
                false);
        if (call.type() != method.getReturnType()) {
            frame.cast(call.type());
        }
    }

    /** Only a routine that invokes itself can go ever deeper, since it must be defined before it is invoked. */
    private void invoke(Ir.Invoke invoke) {
        ClassGenerator.Callee callee = owner.callee(invoke.routine());
        boolean recursive = invoke.routine() == frame.routine;
        code.visitVarInsn(ALOAD, 0);
        invoke.parts().forEach(this::value);
        if (recursive) {

            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(ILOAD, frame.levels);
            frame.push(owner.constant(invoke.site()));
            callBase("descend", "(II)I");
        } else {
            code.visitVarInsn(ILOAD, frame.levels);
        }
        if (callee.metered() && !holdsFuel && !hasBurnt) {
            burnInField();
        }
        if (callee.metered()) {
            handOverFuel();
        }
        code.visitMethodInsn(INVOKEVIRTUAL, ClassGenerator.NAME, callee.name(), callee.descriptor(), false);
        if (callee.metered()) {
            takeFuel();
        }
    }

    private void pack(List<Ir> elements) {
        frame.push(elements.size());
        code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
        for (int i = 0; i < elements.size(); i++) {
            code.visitInsn(DUP);
            frame.push(i);
            value(elements.get(i));
            code.visitInsn(AASTORE);
        }
    }

    private void oneOrZero(Ir condition) {
        Label no = new Label();
        Label end = new Label();
        jumpIf(condition, false, no);
        frame.push(1);
        code.visitJumpInsn(GOTO, end);
        place(no);
        frame.push(0);
        place(end);
    }

    private void jumpIf(Ir condition, boolean wanted, Label target) {
        if (condition instanceof Ir.Not) {
            jumpIf(condition.parts().get(0), !wanted, target);
        } else if (condition instanceof Ir.Logic logic) {
            Label decided = new Label();
            jumpIf(logic.parts().get(0), !logic.and(), logic.and() == wanted ? decided : target);
            jumpIf(logic.parts().get(1), wanted, target);
            place(decided);
        } else if (condition instanceof Ir.Comparison comparison) {
            compare(comparison, wanted, target);
        } else if (condition instanceof Ir.Constant constant) {
            if (Integer.valueOf(0).equals(constant.value()) != wanted) {
                code.visitJumpInsn(GOTO, target);
            }
        } else {
            value(condition);
            code.visitJumpInsn(wanted ? IFNE : IFEQ, target);
        }
    }

    private void compare(Ir.Comparison comparison, boolean wanted, Label target) {
        comparison.parts().forEach(this::value);
        // The opcodes come in pairs of opposites.
        int jump = wanted ? comparison.jump() : ((comparison.jump() - IFEQ) ^ 1) + IFEQ;
        Class<?> type = comparison.parts().get(0).type();
        if (type == float.class) {
            // Nothing is less or greater than what is not a number.
            code.visitInsn(comparison.jump() == IFLT || comparison.jump() == IFLE ? FCMPG : FCMPL);
            code.visitJumpInsn(jump, target);
        } else {
            code.visitJumpInsn(jump - IFEQ + (type == int.class ? IF_ICMPEQ : IF_ACMPEQ), target);
        }
    }

    private void burn(int steps, Span where) {
        Label enough = new Label();
        for (int left = steps; left > 0; left -= Short.MAX_VALUE) {
            code.visitIincInsn(fuel, -Math.min(left, Short.MAX_VALUE));
        }
        code.visitVarInsn(ILOAD, fuel);
        code.visitJumpInsn(IFGE, enough);
        code.visitVarInsn(ALOAD, 0);
        code.visitVarInsn(ILOAD, fuel);
        frame.push(owner.constant(where));
        callBase("refuel", "(II)I");
        code.visitVarInsn(ISTORE, fuel);
        place(enough);
    }

    /** A short routine without loops counts its steps only on the way to a call, so half of a recursion counts none. */
    private void burnInField() {
        code.visitVarInsn(ALOAD, 0);
        frame.push(1 + Outliner.stepsOf(frame.routine.body()));
        frame.push(owner.constant(frame.routine.site()));
        callBase("burn", "(II)V");
        hasBurnt = true;
    }

    private void place(Label label) {
        code.visitLabel(label);
        hasBurnt = false;
    }

    private void takeFuel() {
        if (holdsFuel) {
            frame.pushField("fuel", int.class);
            code.visitVarInsn(ISTORE, fuel);
        }
    }

    private void handOverFuel() {
        if (holdsFuel) {
            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(ILOAD, fuel);
            code.visitFieldInsn(PUTFIELD, ClassGenerator.BASE, "fuel", "I");
        }
    }

    private void note(Span where) {
        frame.push(owner.constant(where));
        code.visitVarInsn(ISTORE, site);
    }

    private void callBase(String name, String descriptor) {
        code.visitMethodInsn(INVOKEVIRTUAL, ClassGenerator.BASE, name, descriptor, false);
    }
}
