package io.swfscript.asl.internal.code;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Makes a hidden subclass of {@link Script}, which is unloaded with its last instance. */
public final class ClassGenerator {
    static final String BASE = Type.getInternalName(Script.class);
    static final String NAME = BASE + "$Generated";

    /** A routine of no more steps, without loops and calls, counts as one step of its caller. */
    static final int FREE_STEPS = 20;

    /** The constant pool has room for 65,535 entries of all kinds. */
    private static final int MOST_POOLED_NUMBERS = 20_000;

    /** A routine's method, and whether that counts steps. */
    record Callee(String name, String descriptor, boolean metered) {}

    final boolean tracing;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final List<Object> constants = new ArrayList<>();
    private final Map<Cell, String> fields = new HashMap<>();
    private final Map<Routine, Callee> callees = new HashMap<>();
    private final Set<Number> pooled = new HashSet<>();
    private final Deque<Runnable> unwritten = new ArrayDeque<>();
    private final Map<String, Span> sites = new HashMap<>();

    private ClassGenerator(boolean tracing) {
        this.tracing = tracing;
    }

    /** An instance to {@link Script#start} others from. The entries take nothing and return an object. */
    public static Script generate(List<Routine> entries, boolean tracing) {
        ClassGenerator generator = new ClassGenerator(tracing);
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(generator.write(entries), true)
                    .lookupClass();
            Script prototype = (Script) type.getDeclaredConstructor().newInstance();
            prototype.constants = generator.constants.toArray();
            return prototype;
        } catch (MethodTooLargeException e) {
            throw new ScriptError(
                            generator.sites.getOrDefault(
                                    e.getMethodName(), entries.get(0).site()),
                            "a statement here is too long to compile")
                    .hint("split it");
        } catch (ClassTooLargeException e) {
            throw new ScriptError(entries.get(0).site(), "the script has too many functions and variables to compile");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the generated class cannot be loaded", e);
        }
    }

    private byte[] write(List<Routine> entries) {
        writer.visit(V17, ACC_FINAL, NAME, null, BASE, null);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
        end(constructor, RETURN);
        MethodVisitor factory = writer.visitMethod(0, "newInstance", "()L" + BASE + ";", null, null);
        factory.visitTypeInsn(NEW, NAME);
        factory.visitInsn(DUP);
        factory.visitMethodInsn(INVOKESPECIAL, NAME, "<init>", "()V", false);
        end(factory, ARETURN);
        writeDispatch(entries);
        while (!unwritten.isEmpty()) {
            unwritten.remove().run();
        }
        return writer.toByteArray();
    }

    private void writeDispatch(List<Routine> entries) {
        MethodVisitor code = writer.visitMethod(0, "enter", "(II)Ljava/lang/Object;", null, null);
        Label none = new Label();
        Label[] cases = Stream.generate(Label::new).limit(entries.size()).toArray(Label[]::new);
        code.visitVarInsn(ILOAD, 1);
        code.visitTableSwitchInsn(0, cases.length - 1, none, cases);
        for (int i = 0; i < cases.length; i++) {
            Callee entry = callee(entries.get(i));
            code.visitLabel(cases[i]);
            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(ILOAD, 2);
            code.visitMethodInsn(INVOKEVIRTUAL, NAME, entry.name(), entry.descriptor(), false);
            code.visitInsn(ARETURN);
        }
        code.visitLabel(none);
        code.visitInsn(ACONST_NULL);
        end(code, ARETURN);
    }

    private static void end(MethodVisitor code, int opcode) {
        code.visitInsn(opcode);
        code.visitMaxs(0, 0);
    }

    Callee callee(Routine routine) {
        return callees.computeIfAbsent(routine, added -> {
            boolean split = new Outliner(tracing).isTooLong(routine);
            boolean loops = split || contains(routine, Ir.Loop.class);
            boolean metered =
                    loops || contains(routine, Ir.Invoke.class) || Outliner.stepsOf(routine.body()) > FREE_STEPS;
            String descriptor = Type.getMethodDescriptor(
                    Type.getType(routine.type()),
                    Stream.concat(
                                    routine.parameters().stream().map(cell -> Type.getType(cell.type())),
                                    Stream.of(Type.INT_TYPE))
                            .toArray(Type[]::new));
            String name = schedule(
                    descriptor,
                    routine.site(),
                    code -> new MethodGenerator(this, code, new Frame(this, code, routine, split), loops)
                            .routine(metered));
            return new Callee(name, descriptor, metered);
        });
    }

    /** Names a method, which is written when those before it are done. */
    String schedule(String descriptor, Span site, Consumer<MethodVisitor> content) {
        String name = "m" + sites.size();
        sites.put(name, site);
        unwritten.add(() -> content.accept(writer.visitMethod(ACC_PRIVATE, name, descriptor, null, null)));
        return name;
    }

    String field(Cell cell) {
        return fields.computeIfAbsent(cell, added -> {
            String name = "f" + fields.size();
            writer.visitField(ACC_PRIVATE, name, Type.getDescriptor(cell.type()), null, null);
            return name;
        });
    }

    /** Its index in {@link Script#constants}. */
    int constant(Object value) {
        constants.add(value);
        return constants.size() - 1;
    }

    /** Whether the number may go into the constant pool. */
    boolean pool(Number number) {
        return pooled.contains(number) || (pooled.size() < MOST_POOLED_NUMBERS && pooled.add(number));
    }

    private static boolean contains(Routine routine, Class<? extends Ir> kind) {
        return contains(routine.body(), kind) || contains(routine.ending(), kind) || contains(routine.result(), kind);
    }

    private static boolean contains(Ir ir, Class<? extends Ir> kind) {
        return kind.isInstance(ir) || ir.parts().stream().anyMatch(part -> contains(part, kind));
    }
}
