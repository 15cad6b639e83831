package io.swfscript.asl.internal.check;

import static org.objectweb.asm.Opcodes.FADD;
import static org.objectweb.asm.Opcodes.FDIV;
import static org.objectweb.asm.Opcodes.FMUL;
import static org.objectweb.asm.Opcodes.FNEG;
import static org.objectweb.asm.Opcodes.FSUB;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;

import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.Dynamic;
import io.swfscript.asl.internal.runtime.Operations;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Operator;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that each operator takes, and its code. */
final class Operators {
    private final Operator operator;
    private final Span sign;
    private final Span span;

    Operators(Operator operator, Span sign, Span span) {
        this.operator = operator;
        this.sign = sign;
        this.span = span;
    }

    static Value unary(char operator, Value operand, Span span) {
        Type type = operand.type();
        if (operator == '!') {
            return new Value(Type.INT, new Ir.Not(List.of(operand.truth())), span);
        }
        if (operator == '~' && (type == Type.INT || type == Type.HOST)) {
            return new Value(
                    Type.INT,
                    new Ir.Instruction(
                            IXOR, int.class, List.of(operand.to(Type.INT).code(), Ir.of(-1))),
                    span);
        }
        if (operator == '~' || !(type.isNumber() || type.isVector() || type == Type.HOST)) {
            throw new ScriptError(span, "'" + operator + "' cannot be applied to " + type.withArticle());
        }
        Value moved = new Value(type, operand.parts(), span);
        return operator == '+'
                ? moved
                : moved.map(part -> type == Type.HOST ? Code.call(Dynamic.class, "negate", span, part) : negate(part));
    }

    private static Ir negate(Ir number) {
        if (number instanceof Ir.Constant constant && constant.value() instanceof Number value) {
            return value instanceof Integer ? Ir.of(-value.intValue()) : Ir.of(-value.floatValue());
        }
        return new Ir.Instruction(number.type() == int.class ? INEG : FNEG, number.type(), List.of(number));
    }

    Value apply(Value left, Value right) {
        Value result = switch (operator) {
            case AND, OR -> integer(new Ir.Logic(operator == Operator.AND, List.of(left.truth(), right.truth())));
            case BIT_OR, BIT_XOR, BIT_AND, SHIFT_LEFT, SHIFT_RIGHT, REMAINDER ->
                isWhole(left) && isWhole(right) ? onInts(left.to(Type.INT), right.to(Type.INT)) : null;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> arithmetic(left, right);
            default -> comparison(left, right);
        };
        if (result == null) {
            throw new ScriptError(
                            sign,
                            "'" + operator + "' cannot be applied to "
                                    + left.type().withArticle() + " and "
                                    + right.type().withArticle())
                    .hint(hint(left.type(), right.type()));
        }
        return result;
    }

    private @Nullable String hint(Type left, Type right) {
        if (operator == Operator.ADD && (left == Type.STRING || right == Type.STRING)) {
            return "PrintToString(\"%g\", ...) makes a string of a number";
        }
        if (left.isVector() && operator == Operator.DIVIDE) {
            return "multiply by 1.0 divided by the number";
        }
        return left == Type.POINT3 && right == left && operator == Operator.MULTIPLY ? "use dot() or cross()" : null;
    }

    private @Nullable Value arithmetic(Value left, Value right) {
        if (left.type().isVector() || right.type().isVector()) {
            return onVectors(left, right);
        }
        if (left.type() == Type.STRING || right.type() == Type.STRING) {
            return operator == Operator.ADD && both(left, right, Type.STRING)
                    ? new Value(Type.STRING, onStrings("join", left, right), span)
                    : null;
        }
        if (!both(left, right, Type.FLOAT)) {
            return null;
        }
        if (left.type() == Type.HOST || right.type() == Type.HOST) {
            Ir code = Code.call(
                    Dynamic.class,
                    "compute",
                    sign,
                    Code.BUDGET,
                    left.boxed(),
                    right.boxed(),
                    Ir.of(operator.toString().charAt(0)));
            return new Value(Type.HOST, code, span);
        }
        return left.type() == Type.INT && right.type() == Type.INT
                ? onInts(left, right)
                : new Value(
                        Type.FLOAT,
                        onFloats(
                                left.to(Type.FLOAT).code(), right.to(Type.FLOAT).code()),
                        span);
    }

    private Value onInts(Value left, Value right) {
        if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
            return integer(Code.call(
                    Operations.class,
                    operator == Operator.DIVIDE ? "divide" : "remainder",
                    sign,
                    left.code(),
                    right.code()));
        }
        int opcode = switch (operator) {
            case ADD -> IADD;
            case SUBTRACT -> ISUB;
            case MULTIPLY -> IMUL;
            case BIT_OR -> IOR;
            case BIT_XOR -> IXOR;
            case BIT_AND -> IAND;
            case SHIFT_LEFT -> ISHL;
            default -> ISHR;
        };
        return integer(new Ir.Instruction(opcode, int.class, List.of(left.code(), right.code())));
    }

    private Ir onFloats(Ir left, Ir right) {
        int opcode = switch (operator) {
            case ADD -> FADD;
            case SUBTRACT -> FSUB;
            case MULTIPLY -> FMUL;
            default -> FDIV;
        };
        return new Ir.Instruction(opcode, float.class, List.of(left, right));
    }

    private Ir onStrings(String operation, Value left, Value right) {
        return Code.call(
                Operations.class,
                operation,
                sign,
                Code.BUDGET,
                left.to(Type.STRING).code(),
                right.to(Type.STRING).code());
    }

    private @Nullable Value onVectors(Value left, Value right) {
        Type type = left.type().isVector() ? left.type() : right.type();
        if (operator != Operator.MULTIPLY) {
            return operator != Operator.DIVIDE && both(left, right, type)
                    ? partByPart(type, left.to(type), right.to(type))
                    : null;
        }
        if (left.type() == Type.QUATERNION && right.type() == Type.QUATERNION) {
            return Value.unpack(type, Code.call(Quaternion.class, "times", null, left.packed(), right.packed()), span);
        }
        if (left.convertsTo(Type.FLOAT)) {
            return partByPart(type, left.to(Type.FLOAT), right);
        }
        return right.convertsTo(Type.FLOAT) ? partByPart(type, left, right.to(Type.FLOAT)) : null;
    }

    /** A float goes with every part. */
    private Value partByPart(Type type, Value left, Value right) {
        List<Ir> effects = new ArrayList<>();
        boolean direct = Stream.of(left, right)
                .allMatch(value -> value.isPure()
                        && (value.type() == type || value.code().parts().isEmpty()));
        List<Ir> first = (direct ? left : left.keep(effects)).parts();
        List<Ir> second = (direct ? right : right.keep(effects)).parts();
        List<Ir> parts = IntStream.range(0, type.width())
                .mapToObj(i -> onFloats(first.get(i % first.size()), second.get(i % second.size())))
                .toList();
        return new Value(type, parts, span).after(effects);
    }

    private @Nullable Value comparison(Value left, Value right) {
        Type handle = left.type().isHandle() || left.type() == Type.NULL ? left.type() : right.type();
        if (handle.isHandle() || handle == Type.NULL) {
            return sameness(left, right);
        }
        if (left.type() == Type.STRING || right.type() == Type.STRING) {
            return both(left, right, Type.STRING) ? compare(onStrings("compare", left, right), Ir.of(0)) : null;
        }
        if (!both(left, right, Type.FLOAT)) {
            return null;
        }
        if (left.type() == Type.HOST || right.type() == Type.HOST) {
            return compare(
                    Code.call(Dynamic.class, "compare", sign, Code.BUDGET, left.boxed(), right.boxed()), Ir.of(0f));
        }
        Type common = left.type() == right.type() ? left.type() : Type.FLOAT;
        return compare(left.to(common).code(), right.to(common).code());
    }

    /** A handle equals itself, and NULL equals 0. */
    private @Nullable Value sameness(Value left, Value right) {
        Type handle = left.type().isHandle() ? left.type() : right.type().isHandle() ? right.type() : Type.SHAPE;
        if ((operator != Operator.EQUAL && operator != Operator.NOT_EQUAL) || !both(left, right, handle)) {
            return null;
        }
        return compare(
                left.isNull() ? Code.blank(handle) : left.code(), right.isNull() ? Code.blank(handle) : right.code());
    }

    private Value compare(Ir left, Ir right) {
        int jump = switch (operator) {
            case EQUAL -> IFEQ;
            case NOT_EQUAL -> IFNE;
            case LESS -> IFLT;
            case LESS_OR_EQUAL -> IFLE;
            case GREATER -> IFGT;
            default -> IFGE;
        };
        return integer(new Ir.Comparison(jump, List.of(left, right)));
    }

    private Value integer(Ir code) {
        return new Value(Type.INT, code, span);
    }

    private static boolean both(Value left, Value right, Type type) {
        return left.convertsTo(type) && right.convertsTo(type);
    }

    private static boolean isWhole(Value value) {
        return value.type() == Type.INT || value.type() == Type.HOST;
    }
}
