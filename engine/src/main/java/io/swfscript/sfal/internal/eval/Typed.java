package io.swfscript.sfal.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sfal.internal.syntax.Type;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A checked expression and its code. */
record Typed(Type type, Code code, Span span) {
    /** Works out a value. */
    interface Code {
        @Nullable
        Object eval(Execution execution);
    }

    /** As the constructor, for code whose faults are to be reported at {@code span}. */
    static Typed located(Type type, Span span, Code code) {
        return new Typed(type, at(span, code), span);
    }

    static Code at(Span span, Code code) {
        return execution -> {
            try {
                return code.eval(execution);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        };
    }

    ToIntFunction<Execution> asInt() {
        Code number = to(Type.INT);
        return execution -> (Integer) requireNonNull(number.eval(execution));
    }

    /** The code of this value as an assignment converts it. */
    Code to(Type wanted) {
        if (type.is(Type.Kind.VOID)) {
            throw new ScriptError(span, "this has no value");
        }
        if (isAlready(type, wanted)) {
            return code;
        }
        boolean amongShapes =
                type.holdsShapes() && wanted.holdsShapes() && (type.is(Type.Kind.SHAPE) || wanted.is(Type.Kind.SHAPE));
        if (!amongShapes && !type.is(Type.Kind.HOST)) {
            throw new ScriptError(span, "expected " + wanted + ", found " + type);
        }
        return at(span, execution -> convert(execution, code.eval(execution), wanted));
    }

    private static boolean isAlready(Type type, Type wanted) {
        if (type.element() != null && wanted.element() != null) {
            return (wanted.size() == Type.ANY_SIZE || wanted.size() == type.size())
                    && type.element().equals(wanted.element());
        }
        return type.equals(wanted) || wanted.is(Type.Kind.HOST) || (type.isShape() && wanted.is(Type.Kind.SHAPE));
    }

    static @Nullable Object convert(Execution execution, @Nullable Object value, Type wanted) {
        boolean shapes = value instanceof Figure
                || value instanceof Group
                || (value instanceof Object[] array && array.getClass() == Object[].class && wanted.isShape());
        return switch (wanted.kind()) {
            case INT -> HostObjects.toInt(value);
            case STRING -> HostObjects.toText(value);
            case HOST -> value;
            case ARRAY -> toArray(execution, shapes ? Group.of(execution, value).members() : value, wanted);
            default -> {
                if (value != null && !shapes) {
                    throw HostObjects.mismatch("a shape", value);
                }
                if (value != null
                        && !wanted.is(Type.Kind.SHAPE)
                        && !(value instanceof Figure figure && figure.kind == wanted.kind())) {
                    throw new ScriptError(
                            "expected " + wanted + ", found " + (value instanceof Figure ? value : "a group"));
                }
                yield value instanceof Object[] ? Group.of(execution, value) : value;
            }
        };
    }

    /** A shorter list leaves the last elements blank. */
    private static Object toArray(Execution execution, @Nullable Object list, Type wanted) {
        int count = HostObjects.sizeOf(execution.run, list);
        if (wanted.size() != Type.ANY_SIZE && count > wanted.size()) {
            throw new ScriptError(count + " values do not fit into " + wanted);
        }
        Type element = requireNonNull(wanted.element());
        Object[] array = execution.newArray(Math.max(count, wanted.size()));
        Arrays.setAll(
                array,
                i -> i < count
                        ? convert(execution, HostObjects.element(execution.run, list, i), element)
                        : execution.blank(element));
        return array;
    }

    /** A value as the host gets it. */
    static @Nullable Object toHost(Execution execution, @Nullable Object value) {
        execution.budget.step(1);
        if (value instanceof Object[] array) {
            execution.budget.allocate(4L * array.length);
            return Arrays.stream(array)
                    .map(element -> toHost(execution, element))
                    .toList();
        }
        return value;
    }
}
