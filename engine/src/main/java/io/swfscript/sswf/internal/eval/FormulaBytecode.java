package io.swfscript.sswf.internal.eval;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import io.swfscript.sswf.internal.syntax.Operator;
import io.swfscript.sswf.internal.value.IntegerOperators;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes a {@link Formula} as a hidden class. Each value goes into a local variable, so a failed check can leave at
 * any point.
 */
final class FormulaBytecode {
    private static final String CODE = Type.getInternalName(Formula.Code.class);
    private static final String FRAME = Type.getInternalName(Frame.class);
    private static final String BINDINGS = Type.getDescriptor(Names.Search[].class);
    private static final String CONSTRUCTOR = "(" + BINDINGS + ")V";
    private static final String EVAL = "(L" + FRAME + ";)Ljava/lang/Object;";
    private static final int FRAME_VARIABLE = 1;

    /** A local variable that is an int or a double. */
    private record Value(int variable, Type type) {
        boolean isInt() {
            return type.getSort() == Type.INT;
        }
    }

    private final MethodVisitor code;
    private final Frame sample;
    private final Label decline = new Label();
    private final List<Names.Search> bindings = new ArrayList<>();
    private int nextVariable = FRAME_VARIABLE + 1;

    private FormulaBytecode(MethodVisitor code, Frame sample) {
        this.code = code;
        this.sample = sample;
    }

    /** Code for the kinds of number that the names hold in {@code sample}. Null if one holds something else. */
    static Formula.@Nullable Code of(Operations.Binary nodes, Frame sample) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(V17, ACC_FINAL | ACC_SUPER, CODE + "Generated", null, CODE, null);
        MethodVisitor constructor = writer.visitMethod(0, "<init>", CONSTRUCTOR, null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitVarInsn(ALOAD, 1);
        constructor.visitMethodInsn(INVOKESPECIAL, CODE, "<init>", CONSTRUCTOR, false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        FormulaBytecode method = new FormulaBytecode(writer.visitMethod(0, "eval", EVAL, null, null), sample);
        if (!method.write(nodes)) {
            return null;
        }
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .asSubclass(Formula.Code.class)
                    .getDeclaredConstructor(Names.Search[].class)
                    .newInstance((Object) method.bindings.toArray(Names.Search[]::new));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the class is in this package", e);
        }
    }

    private boolean write(Node nodes) {
        Value result = value(nodes);
        if (result == null) {
            return false;
        }
        String box = boxOf(result.type());
        load(result, result.type());
        code.visitMethodInsn(INVOKESTATIC, box, "valueOf", "(" + result.type() + ")L" + box + ";", false);
        code.visitInsn(ARETURN);
        code.visitLabel(decline);
        code.visitInsn(ACONST_NULL);
        code.visitInsn(ARETURN);
        code.visitMaxs(0, 0);
        return true;
    }

    private @Nullable Value value(Node node) {
        if (node instanceof Operations.Binary binary) {
            Value left = value(binary.left());
            Value right = value(binary.right());
            return left == null || right == null
                    ? null
                    : operation(left, binary.infix().operator(), right);
        }
        Object seen = node.eval(sample);
        Type type = seen instanceof Integer ? Type.INT_TYPE : seen instanceof Double ? Type.DOUBLE_TYPE : null;
        if (type == null) {
            return null;
        }
        if (node instanceof Node.Constant) {
            code.visitLdcInsn(seen);
        } else {
            name(node);
            unbox(type);
        }
        return store(type);
    }

    private void name(Node node) {
        if (node instanceof Names.Local local) {
            code.visitVarInsn(ALOAD, FRAME_VARIABLE);
            for (int i = 0; i < local.hops(); i++) {
                code.visitFieldInsn(GETFIELD, FRAME, "parent", "L" + FRAME + ";");
            }
            code.visitFieldInsn(GETFIELD, FRAME, "slots", Type.getDescriptor(Object[].class));
            code.visitLdcInsn(local.slot());
            code.visitInsn(AALOAD);
        } else {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, CODE, "bindings", BINDINGS);
            code.visitLdcInsn(bindings.size());
            code.visitInsn(AALOAD);
            code.visitVarInsn(ALOAD, FRAME_VARIABLE);
            code.visitMethodInsn(INVOKEVIRTUAL, Type.getInternalName(Names.Search.class), "eval", EVAL, false);
            bindings.add((Names.Search) node);
        }
    }

    private void unbox(Type type) {
        int held = nextVariable++;
        code.visitVarInsn(ASTORE, held);
        code.visitVarInsn(ALOAD, held);
        code.visitTypeInsn(INSTANCEOF, boxOf(type));
        code.visitJumpInsn(IFEQ, decline);
        code.visitVarInsn(ALOAD, held);
        code.visitTypeInsn(CHECKCAST, boxOf(type));
        code.visitMethodInsn(INVOKEVIRTUAL, boxOf(type), type.getClassName() + "Value", "()" + type, false);
    }

    private @Nullable Value operation(Value left, Operator operator, Value right) {
        boolean whole = left.isInt() && right.isInt();
        Type type = whole ? Type.INT_TYPE : Type.DOUBLE_TYPE;
        int arithmetic = switch (operator) {
            case ADD -> IADD;
            case SUBTRACT -> ISUB;
            case MULTIPLY -> IMUL;
            case DIVIDE -> IDIV;
            case REMAINDER -> IREM;
            default -> NOP;
        };
        if (arithmetic == NOP) {
            return whole && operator != Operator.POWER ? otherOnIntegers(left, operator, right) : null;
        }
        if (whole && (arithmetic == IDIV || arithmetic == IREM)) {
            load(right, type);
            code.visitJumpInsn(IFEQ, decline);
        }
        load(left, type);
        load(right, type);
        code.visitInsn(type.getOpcode(arithmetic));
        return store(type);
    }

    private Value otherOnIntegers(Value left, Operator operator, Value right) {
        String operators = Type.getDescriptor(Operator.class);
        code.visitFieldInsn(GETSTATIC, Type.getInternalName(Operator.class), operator.name(), operators);
        load(left, Type.INT_TYPE);
        load(right, Type.INT_TYPE);
        code.visitMethodInsn(
                INVOKESTATIC, Type.getInternalName(IntegerOperators.class), "apply", "(" + operators + "II)I", false);
        return store(Type.INT_TYPE);
    }

    private void load(Value value, Type as) {
        code.visitVarInsn(value.type().getOpcode(ILOAD), value.variable());
        if (!value.type().equals(as)) {
            code.visitInsn(I2D);
        }
    }

    private Value store(Type type) {
        Value value = new Value(nextVariable, type);
        nextVariable += type.getSize();
        code.visitVarInsn(type.getOpcode(ISTORE), value.variable());
        return value;
    }

    private static String boxOf(Type type) {
        return type.getSort() == Type.INT ? "java/lang/Integer" : "java/lang/Double";
    }
}
