package io.swfscript.sfal.internal.eval;

import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.IntOperator;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sfal.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that each binary operator takes, and what it makes of them. */
final class Operators {
    /** Takes the value of a chain so far to the next. */
    private interface Step {
        Object apply(Execution execution, @Nullable Object left);
    }

    private Type type;
    private final List<Step> steps = new ArrayList<>();

    private Operators(Type first) {
        type = first;
    }

    static Typed chain(Typed first, List<Infix.Link<IntOperator, Typed>> links, Span span) {
        Operators operators = new Operators(first.type());
        links.forEach(operators::add);
        Step[] steps = operators.steps.toArray(Step[]::new);
        return Typed.located(operators.type, span, execution -> {
            execution.budget.step(steps.length / 4);
            Object value = first.code().eval(execution);
            for (Step step : steps) {
                value = step.apply(execution, value);
            }
            return value;
        });
    }

    private void add(Infix.Link<IntOperator, Typed> link) {
        IntOperator operator = link.operator();
        Type other = link.operand().type();
        Typed.Code right = link.operand().code();
        boolean equality = operator == IntOperator.EQUAL || operator == IntOperator.NOT_EQUAL;
        boolean fromHost = type.is(Type.Kind.HOST) && other.is(Type.Kind.HOST);
        if (fromHost && (equality || operator == IntOperator.ADD)) {
            take(equality ? Type.INT : Type.HOST, (execution, left) -> {
                Object value = right.eval(execution);
                return (left instanceof String || value instanceof String)
                        ? onStrings(execution, operator, left, value)
                        : operator.apply(HostObjects.toInt(left), HostObjects.toInt(value), link.sign());
            });
        } else if (both(other, Type.Kind.INT)) {
            ToIntFunction<Execution> number = link.operand().asInt();
            // What is worked out from the host's numbers can join a string as they can.
            boolean ofHost =
                    operator.compareTo(IntOperator.ADD) >= 0 && (type.is(Type.Kind.HOST) || other.is(Type.Kind.HOST));
            take(ofHost ? Type.HOST : Type.INT, (execution, left) -> {
                int value = HostObjects.toInt(left);
                return operator.apply(
                        value, operator.isDecidedBy(value) ? 0 : number.applyAsInt(execution), link.sign());
            });
        } else if (both(other, Type.Kind.STRING) && (equality || operator == IntOperator.ADD)) {
            take(
                    equality ? Type.INT : Type.STRING,
                    (execution, left) -> onStrings(execution, operator, left, right.eval(execution)));
        } else if (type.holdsShapes() && other.holdsShapes() && operator == IntOperator.ADD) {
            take(Type.SHAPE, (execution, left) -> Group.of(execution, left, right.eval(execution)));
        } else if (type.isShape() && other.isShape() && equality) {
            take(
                    Type.INT,
                    (execution, left) ->
                            Objects.equals(left, right.eval(execution)) == (operator == IntOperator.EQUAL) ? 1 : 0);
        } else {
            throw new ScriptError(link.sign(), "'" + operator + "' cannot be applied to " + type + " and " + other);
        }
    }

    private boolean both(Type other, Type.Kind kind) {
        return Stream.of(type, other).allMatch(each -> each.is(kind) || each.is(Type.Kind.HOST));
    }

    private void take(Type result, Step step) {
        type = result;
        steps.add(step);
    }

    private static Object onStrings(
            Execution execution, IntOperator operator, @Nullable Object left, @Nullable Object right) {
        String first = HostObjects.toText(left);
        String second = HostObjects.toText(right);
        if (operator == IntOperator.ADD) {
            execution.memory.allocate(Budget.bytesOfText((long) first.length() + second.length()));
            return first.concat(second);
        }
        execution.budget.scan(first.length());
        return first.equals(second) == (operator == IntOperator.EQUAL) ? 1 : 0;
    }
}
