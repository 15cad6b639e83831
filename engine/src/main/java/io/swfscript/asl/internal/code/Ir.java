package io.swfscript.asl.internal.code;

import io.swfscript.engine.internal.source.Span;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a {@link Routine}. Operands are evaluated once each, from left to right. Any piece can stand as a
 * statement.
 */
public sealed interface Ir {

    /** int, float, void or a class. */
    default Class<?> type() {
        return void.class;
    }

    /** The pieces directly within. */
    default List<Ir> parts() {
        return List.of();
    }

    /** Whether it neither changes anything nor fails, so that it can be moved or dropped. */
    default boolean isPure() {
        return false;
    }

    static Ir of(int value) {
        return new Constant(value, int.class);
    }

    static Ir of(float value) {
        return new Constant(value, float.class);
    }

    record Constant(@Nullable Object value, Class<?> type) implements Ir {
        @Override
        public boolean isPure() {
            return true;
        }
    }

    /** The object that the {@link Script} was started with. */
    record Context(Class<?> type) implements Ir {}

    record Load(Cell cell) implements Ir {
        @Override
        public Class<?> type() {
            return cell.type();
        }

        @Override
        public boolean isPure() {
            return true;
        }
    }

    /** Evaluates all values before it changes any cell. */
    record Store(List<Cell> cells, List<Ir> parts) implements Ir {}

    /** One JVM instruction that cannot fail. */
    record Instruction(int opcode, Class<?> type, List<Ir> parts) implements Ir {
        @Override
        public boolean isPure() {
            return parts.stream().allMatch(Ir::isPure);
        }
    }

    /** What is 1 or 0, and can be a jump instead. */
    sealed interface Condition extends Ir {
        @Override
        default Class<?> type() {
            return int.class;
        }
    }

    /**
     * Of two ints, floats or references. {@code jump} is the opcode, from IFEQ to IFLE, that holds for their
     * difference.
     */
    record Comparison(int jump, List<Ir> parts) implements Condition {}

    /** The second operand is evaluated only if the first does not decide. */
    record Logic(boolean and, List<Ir> parts) implements Condition {}

    record Not(List<Ir> parts) implements Condition {}

    /** The result is cast to {@code type}. A fault in the method is reported at {@code site}. */
    record Call(
            Method method,
            Class<?> type,
            List<Ir> parts,
            @Nullable Span site) implements Ir {}

    /** An array of objects. */
    record Pack(List<Ir> parts) implements Ir {
        @Override
        public Class<?> type() {
            return Object[].class;
        }
    }

    record Invoke(Routine routine, List<Ir> parts, Span site) implements Ir {
        @Override
        public Class<?> type() {
            return routine.type();
        }
    }

    /** Effects and then a value, within one statement. */
    record Sequence(List<Ir> parts) implements Ir {
        @Override
        public Class<?> type() {
            return parts.get(parts.size() - 1).type();
        }
    }

    /** Statements. No temporary cell lives from one to the next. */
    record Block(List<Ir> parts) implements Ir {
        public static final Ir EMPTY = new Block(List.of());
    }

    /** Conditions and their bodies in turn, and last what runs if none holds. */
    record If(List<Ir> parts) implements Ir {}

    record Loop(Ir condition, Ir body, Ir step, boolean testsFirst, Span site) implements Ir {
        @Override
        public List<Ir> parts() {
            return List.of(condition, body, step);
        }
    }

    /** Leaves the innermost loop, its round, or the routine's body. */
    enum Jump implements Ir {
        BREAK,
        CONTINUE,
        RETURN
    }

    /** A statement that only the tracing form of a class has. */
    record Tracing(List<Ir> parts) implements Ir {}

    /** A statement in a method of its own, which stands for so many steps. */
    record Outlined(Ir body, int steps) implements Ir {}
}
