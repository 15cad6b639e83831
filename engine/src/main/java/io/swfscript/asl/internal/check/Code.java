package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.code.Cell;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.engine.internal.source.Span;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shorthand for the pieces of code that call the runtime. */
final class Code {
    static final Ir SESSION = new Ir.Context(Session.class);

    private static final Map<List<?>, Method> METHODS = new ConcurrentHashMap<>();

    static final Ir BUDGET = call(Session.class, "budget", null, SESSION);

    static final Ir RUN = call(Session.class, "run", null, SESSION);

    private Code() {}

    /** A call of the one public method with that name. An instance method takes its object first. */
    static Ir call(Class<?> owner, String name, @Nullable Span site, Ir... arguments) {
        Method method = METHODS.computeIfAbsent(
                List.of(owner, name),
                key -> Arrays.stream(owner.getMethods())
                        .filter(each -> each.getName().equals(name))
                        .findFirst()
                        .orElseThrow());
        return new Ir.Call(
                method,
                method.getReturnType() == boolean.class ? int.class : method.getReturnType(),
                List.of(arguments),
                site);
    }

    /** The call with its result cast. */
    static Ir as(Class<?> type, Ir call) {
        Ir.Call plain = (Ir.Call) call;
        return new Ir.Call(plain.method(), type, plain.parts(), plain.site());
    }

    static Ir constant(Object value) {
        return new Ir.Constant(
                value, value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
    }

    /** What one cell of that type starts as. */
    static Ir blank(Type type) {
        return new Ir.Constant(type.blank(), type.cellType());
    }

    static Ir store(Cell cell, Ir value) {
        return new Ir.Store(List.of(cell), List.of(value));
    }

    static Ir then(List<Ir> effects, Ir last) {
        return effects.isEmpty()
                ? last
                : new Ir.Sequence(
                        Stream.concat(effects.stream(), Stream.of(last)).toList());
    }
}
