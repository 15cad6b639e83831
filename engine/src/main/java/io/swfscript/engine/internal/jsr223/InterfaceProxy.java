package io.swfscript.engine.internal.jsr223;

import io.swfscript.bindings.internal.Conversions;
import io.swfscript.swf.Movie;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.Predicate;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** Implements a host's interface by invoking the script function of each method's name. */
final class InterfaceProxy implements InvocationHandler {
    /** Invokes a function by name. */
    interface Functions {
        @Nullable
        Object invoke(String name, @Nullable Object[] arguments) throws ScriptException, NoSuchMethodException;
    }

    private final Class<?> type;
    private final Functions functions;

    private InterfaceProxy(Class<?> type, Functions functions) {
        this.type = type;
        this.functions = functions;
    }

    /** The implementation, or null if the script lacks one of the methods. */
    static <T> @Nullable T of(@Nullable Class<T> type, Predicate<Method> defined, Functions functions) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException("not an interface: " + type);
        }
        boolean complete = Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                .allMatch(defined);
        return complete
                ? type.cast(Proxy.newProxyInstance(
                        type.getClassLoader(), new Class<?>[] {type}, new InterfaceProxy(type, functions)))
                : null;
    }

    private static boolean isOfObject(Method method) {
        return switch (method.getName()) {
            case "toString", "hashCode" -> method.getParameterCount() == 0;
            case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
            default -> false;
        };
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? new Object[0] : given;
        if (isOfObject(method)) {
            return switch (method.getName()) {
                case "toString" -> "script implementation of " + type.getName();
                case "hashCode" -> System.identityHashCode(proxy);
                default -> proxy == arguments[0];
            };
        }
        if (method.isDefault()) {
            return invokeDefault(proxy, method, arguments);
        }
        return convert(functions.invoke(method.getName(), arguments), method);
    }

    private static @Nullable Object invokeDefault(Object proxy, Method method, Object[] arguments) throws Throwable {
        Class<?> owner = method.getDeclaringClass();
        if (Modifier.isPublic(owner.getModifiers())) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        InterfaceProxy.class.getModule().addReads(owner.getModule());
        return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                .unreflectSpecial(method, owner)
                .bindTo(proxy)
                .invokeWithArguments(arguments);
    }

    private static @Nullable Object convert(@Nullable Object result, Method method) throws ScriptException {
        Class<?> wanted = method.getReturnType();
        if (wanted == void.class || (result == null && !wanted.isPrimitive())) {
            return null;
        }
        if (result instanceof Movie movie && wanted == byte[].class) {
            return movie.toBytes();
        }
        Object converted = result == null ? null : Conversions.convertOrNull(result, wanted);
        if (converted == null) {
            throw new ScriptException(
                    "the result of '" + method.getName() + "' cannot be returned as " + wanted.getSimpleName());
        }
        return converted;
    }
}
