package io.swfscript.actionscript.internal.emit;

import static io.swfscript.swf.action.Opcode.NOT;
import static io.swfscript.swf.action.Opcode.POP;
import static io.swfscript.swf.action.Opcode.PUSH_DUPLICATE;
import static io.swfscript.swf.action.Opcode.STACK_SWAP;

import io.swfscript.actionscript.internal.classes.Type;
import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import java.util.Locale;
import java.util.Set;

/**
 * Compiles the unary and binary operators, and casts. What an old version lacks is made of other actions where that is
 * exact.
 */
final class Operators {
    private static final Set<String> PRIMITIVES = Set.of("Number", "String", "Boolean");

    private final Generator generator;
    private final Emitter out;

    Operators(Generator generator, Emitter out) {
        this.generator = generator;
        this.out = out;
    }

    void unary(Expr.Unary unary) {
        Expr operand = unary.operand();
        switch (unary.operator()) {
            case MINUS -> {
                out.push(0);
                after(operand, Opcode.SUBTRACT);
            }
            case PLUS -> after(operand, Opcode.TO_NUMBER);
            case NOT -> after(operand, NOT);
            case TYPE_OF -> after(operand, Opcode.TYPE_OF);
            case COMPLEMENT -> {
                generator.value(operand);
                out.push(-1);
                out.op(Opcode.BIT_XOR);
            }
            case VOID -> {
                generator.expressions.effect(operand);
                out.pushUndefined();
            }
            case DELETE -> delete(operand);
            default -> throw new IllegalArgumentException(unary.operator() + " has a node of its own");
        }
    }

    private void delete(Expr operand) {
        boolean evaluated = operand instanceof Expr.Call call
                && call.arguments().size() == 1
                && "eval".equals(Expr.pathOf(call.callee()));
        Place place = evaluated || operand instanceof Expr.Name || operand instanceof Expr.Member
                ? generator.names.placeOf(operand)
                : null;
        if (place == null || place instanceof Place.Register) {
            generator.expressions.effect(operand);
            out.push(place == null ? Operand.Special.TRUE : Operand.Special.FALSE);
        } else {
            generator.expressions.address(place);
            out.op(place instanceof Place.Member ? Opcode.DELETE : Opcode.DELETE_2);
        }
    }

    /** Applies the operation to the value on the stack. */
    void apply(Expr.Operation operation) {
        Expr right = operation.operand();
        switch (operation.operator()) {
            case ADD -> after(right, Opcode.ADD_2);
            case SUBTRACT -> after(right, Opcode.SUBTRACT);
            case MULTIPLY -> after(right, Opcode.MULTIPLY);
            case DIVIDE -> after(right, Opcode.DIVIDE);
            case REMAINDER -> after(right, Opcode.MODULO);
            case BIT_AND -> after(right, Opcode.BIT_AND);
            case BIT_OR -> after(right, Opcode.BIT_OR);
            case BIT_XOR -> after(right, Opcode.BIT_XOR);
            case SHIFT_LEFT -> after(right, Opcode.BIT_L_SHIFT);
            case SHIFT_RIGHT -> after(right, Opcode.BIT_R_SHIFT);
            case SHIFT_RIGHT_UNSIGNED -> after(right, Opcode.BIT_UR_SHIFT);
            case EQUAL -> after(right, Opcode.EQUALS_2);
            case NOT_EQUAL -> after(right, Opcode.EQUALS_2, NOT);
            case LESS -> after(right, Opcode.LESS_2);
            case GREATER_OR_EQUAL -> after(right, Opcode.LESS_2, NOT);
            case GREATER -> greater(right, Opcode.GREATER, Opcode.LESS_2);
            case LESS_OR_EQUAL -> negated(() -> greater(right, Opcode.GREATER, Opcode.LESS_2));
            case STRICT_EQUAL -> strictlyEqual(right);
            case STRICT_NOT_EQUAL -> negated(() -> strictlyEqual(right));
            case STRING_ADD -> after(right, Opcode.STRING_ADD);
            case STRING_EQUAL -> after(right, Opcode.STRING_EQUALS);
            case STRING_NOT_EQUAL -> after(right, Opcode.STRING_EQUALS, NOT);
            case STRING_LESS -> after(right, Opcode.STRING_LESS);
            case STRING_GREATER_OR_EQUAL -> after(right, Opcode.STRING_LESS, NOT);
            case STRING_GREATER -> greater(right, Opcode.STRING_GREATER, Opcode.STRING_LESS);
            case STRING_LESS_OR_EQUAL -> negated(() -> greater(right, Opcode.STRING_GREATER, Opcode.STRING_LESS));
            case AND, OLD_AND -> after(right, Opcode.AND);
            case OR, OLD_OR -> after(right, Opcode.OR);
            case EXCLUSIVE_OR -> after(right, NOT, STACK_SWAP, NOT, Opcode.EQUALS_2, NOT);
            case POWER -> math("pow", right);
            case MINIMUM -> math("min", right);
            case MAXIMUM -> math("max", right);
            case ROTATE_LEFT -> rotate(right, Opcode.BIT_L_SHIFT, Opcode.BIT_UR_SHIFT);
            case ROTATE_RIGHT -> rotate(right, Opcode.BIT_UR_SHIFT, Opcode.BIT_L_SHIFT);
            case INSTANCE_OF -> instanceOf(right, operation.span());
            case IS -> is(right, operation.span());
            case AS -> as(right, operation.span());
        }
    }

    private void after(Expr operand, Opcode... opcodes) {
        generator.value(operand);
        out.op(opcodes);
    }

    private void negated(Runnable test) {
        test.run();
        out.op(NOT);
    }

    boolean has(Opcode opcode) {
        return out.version >= opcode.requiredFeature().version();
    }

    private void greater(Expr right, Opcode greater, Opcode less) {
        if (has(greater)) {
            after(right, greater);
        } else {
            after(right, STACK_SWAP, less);
        }
    }

    void strictlyEqual(Expr right) {
        generator.value(right);
        if (has(Opcode.STRICT_EQUALS)) {
            out.op(Opcode.STRICT_EQUALS);
            return;
        }
        int left = generator.scope.secondScratch();
        out.copyTo(Scope.SCRATCH);
        out.op(Opcode.TYPE_OF, STACK_SWAP);
        out.copyTo(left);
        out.op(Opcode.TYPE_OF, Opcode.EQUALS_2);
        out.pushRegister(left);
        out.pushRegister(Scope.SCRATCH);
        out.op(Opcode.EQUALS_2, Opcode.AND);
    }

    private void math(String function, Expr right) {
        after(right, STACK_SWAP);
        out.push(2);
        out.push("Math");
        out.op(Opcode.GET_VARIABLE);
        out.push(function);
        out.op(Opcode.CALL_METHOD);
    }

    private void rotate(Expr right, Opcode shift, Opcode opposite) {
        out.op(Opcode.TO_NUMBER);
        after(right, Opcode.TO_NUMBER);
        out.popTo(Scope.SCRATCH);
        out.op(PUSH_DUPLICATE);
        out.pushRegister(Scope.SCRATCH);
        out.op(shift, STACK_SWAP);
        out.push(Integer.SIZE);
        out.pushRegister(Scope.SCRATCH);
        out.op(Opcode.SUBTRACT, opposite, Opcode.BIT_OR);
    }

    void instanceOf(Expr type, Span span) {
        Type known = generator.names.typeOf(type);
        Opcode needed = known != null && known.isInterface() ? Opcode.IMPLEMENTS_OP : Opcode.INSTANCE_OF;
        out.require(
                needed.requiredFeature().version(),
                needed == Opcode.INSTANCE_OF ? "a test for a class" : "a test for an interface",
                span);
        after(type, Opcode.INSTANCE_OF);
    }

    /** As {@code instanceof}, but a number is a Number too. */
    private void is(Expr type, Span span) {
        if (!(type instanceof Expr.Name name && PRIMITIVES.contains(name.text()))) {
            instanceOf(type, span);
            return;
        }
        out.op(PUSH_DUPLICATE, Opcode.TYPE_OF);
        out.push(name.text().toLowerCase(Locale.ROOT));
        out.op(Opcode.EQUALS_2, STACK_SWAP);
        instanceOf(type, span);
        out.op(Opcode.OR);
    }

    private void as(Expr type, Span span) {
        Action.Label end = Emitter.label();
        out.op(PUSH_DUPLICATE);
        is(type, span);
        out.jumpIf(true, end);
        out.op(POP);
        out.push(Operand.Special.NULL);
        out.place(end);
    }

    /**
     * Version 6 does not know what implements an interface, so there a cast to one always succeeds, as it did in Flash.
     */
    void cast(Type type, Expr name, Expr value) {
        if (has(Opcode.CAST_OP)) {
            generator.value(name);
            after(value, Opcode.CAST_OP);
        } else {
            generator.value(value);
            if (!type.isInterface()) {
                as(name, name.span());
            }
        }
    }
}
