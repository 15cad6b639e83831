package io.swfscript.asl.internal.code;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.SWAP;
import static org.objectweb.asm.Opcodes.T_FLOAT;
import static org.objectweb.asm.Opcodes.T_INT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Puts cells and constants on the stack of one method. A cell is a local variable or a field. The variables of a
 * routine that is split lie in three arrays, which its methods pass on.
 */
final class Frame {
    static final String PART_DESCRIPTOR = "([I[F[Ljava/lang/Object;I)I";

    private static final List<Class<?>> ARRAYS = List.of(int.class, float.class, Object.class);

    final Routine routine;
    /** The last parameter of every method: how many more levels recursion may go down. */
    final int levels;

    private final ClassGenerator owner;
    private final MethodVisitor code;
    private final Map<Cell, Integer> locals = new HashMap<>();
    private final Map<Cell, Integer> elements;
    private final boolean split;
    private final int firstArray;
    private int nextLocal = 1;

    /** That of a routine's own method. It writes the code that makes the arrays, if there are any. */
    Frame(ClassGenerator owner, MethodVisitor code, Routine routine, boolean split) {
        this.owner = owner;
        this.code = code;
        this.routine = routine;
        this.split = split;
        elements = new HashMap<>();
        routine.parameters().forEach(this::localOf);
        levels = newLocal();
        firstArray = nextLocal;
        if (split) {
            moveVariablesToArrays();
        }
    }

    /** That of an outlined part of the routine of {@code whole}. */
    Frame(Frame whole, MethodVisitor code) {
        this.code = code;
        owner = whole.owner;
        routine = whole.routine;
        elements = whole.elements;
        split = true;
        firstArray = nextLocal;
        nextLocal += ARRAYS.size();
        levels = newLocal();
    }

    private void moveVariablesToArrays() {
        for (Class<?> kind : ARRAYS) {
            int count = 0;
            for (Cell cell : routine.variables()) {
                if (kindOf(cell) == kind && !cell.isShared()) {
                    elements.put(cell, count++);
                }
            }
            push(count);
            if (kind == Object.class) {
                code.visitTypeInsn(ANEWARRAY, Type.getInternalName(kind));
            } else {
                code.visitIntInsn(NEWARRAY, kind == int.class ? T_INT : T_FLOAT);
            }
            code.visitVarInsn(ASTORE, newLocal());
        }
        for (Cell parameter : routine.parameters()) {
            code.visitVarInsn(opcode(parameter, ILOAD), localOf(parameter));
            store(parameter);
        }
    }

    boolean isSplit() {
        return split;
    }

    int newLocal() {
        return nextLocal++;
    }

    void pushArrays() {
        IntStream.range(0, ARRAYS.size()).forEach(i -> code.visitVarInsn(ALOAD, firstArray + i));
    }

    void load(Cell cell) {
        Integer element = elements.get(cell);
        if (cell.isShared()) {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, ClassGenerator.NAME, owner.field(cell), Type.getDescriptor(cell.type()));
        } else if (element != null) {
            code.visitVarInsn(ALOAD, firstArray + ARRAYS.indexOf(kindOf(cell)));
            push(element);
            code.visitInsn(opcode(cell, IALOAD));
            cast(cell.type());
        } else {
            code.visitVarInsn(opcode(cell, ILOAD), localOf(cell));
        }
    }

    /** Takes the value from the stack. */
    void store(Cell cell) {
        Integer element = elements.get(cell);
        if (cell.isShared()) {
            code.visitVarInsn(ALOAD, 0);
            code.visitInsn(SWAP);
            code.visitFieldInsn(PUTFIELD, ClassGenerator.NAME, owner.field(cell), Type.getDescriptor(cell.type()));
        } else if (element != null) {
            code.visitVarInsn(ALOAD, firstArray + ARRAYS.indexOf(kindOf(cell)));
            code.visitInsn(SWAP);
            push(element);
            code.visitInsn(SWAP);
            code.visitInsn(opcode(cell, IASTORE));
        } else {
            // With one type in each local, no frame has to find a common superclass.
            cast(cell.type());
            code.visitVarInsn(opcode(cell, ISTORE), localOf(cell));
        }
    }

    void push(Ir.Constant constant) {
        Object value = constant.value();
        if (value == null) {
            code.visitInsn(ACONST_NULL);
        } else if (constant.type() == int.class) {
            push((int) value);
        } else if (constant.type() == float.class) {
            pushFloat((float) value);
        } else if (value instanceof Class<?> type) {
            code.visitLdcInsn(Type.getType(type));
        } else {
            pushField("constants", Object[].class);
            push(owner.constant(value));
            code.visitInsn(AALOAD);
            cast(constant.type());
        }
    }

    void push(int value) {
        if (value >= -1 && value <= 5) {
            code.visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else if (owner.pool(value)) {
            code.visitLdcInsn(value);
        } else {
            push((value - (short) value) >> Short.SIZE);
            push(Short.SIZE);
            code.visitInsn(ISHL);
            push((short) value);
            code.visitInsn(IADD);
        }
    }

    /** A field of {@link Script}. */
    void pushField(String name, Class<?> type) {
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, ClassGenerator.BASE, name, Type.getDescriptor(type));
    }

    void cast(Class<?> type) {
        if (!type.isPrimitive()) {
            code.visitTypeInsn(CHECKCAST, Type.getInternalName(type));
        }
    }

    private void pushFloat(float value) {
        if (owner.pool(value)) {
            code.visitLdcInsn(value);
        } else {
            push(Float.floatToRawIntBits(value));
            code.visitMethodInsn(INVOKESTATIC, "java/lang/Float", "intBitsToFloat", "(I)F", false);
        }
    }

    private int localOf(Cell cell) {
        return locals.computeIfAbsent(cell, added -> newLocal());
    }

    private static Class<?> kindOf(Cell cell) {
        return cell.type().isPrimitive() ? cell.type() : Object.class;
    }

    private static int opcode(Cell cell, int forInt) {
        return Type.getType(cell.type()).getOpcode(forInt);
    }
}
