package io.swfscript.apscript.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.apscript.internal.library.Builtin;
import io.swfscript.apscript.internal.library.Canvas;
import io.swfscript.apscript.internal.value.Addressing;
import io.swfscript.apscript.internal.value.ApMap;
import io.swfscript.apscript.internal.value.Container;
import io.swfscript.apscript.internal.value.Range;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.bindings.internal.HostException;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.swf.build.Animation;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a dot, square brackets or a loop find in a value, which may be the host's. */
final class Members {
    private Members() {}

    static boolean isOfHost(@Nullable Object value) {
        return !Values.isBasic(value) && !(value instanceof Container);
    }

    static @Nullable Object member(Execution execution, @Nullable Object target, String name) {
        if (target instanceof Animation.Actor actor && (name.equals("x") || name.equals("y"))) {
            return name.equals("x") ? actor.x() : actor.y();
        }
        if (target instanceof Animation.Actor || target instanceof Canvas) {
            throw new ScriptError("there is no member '" + name + "'")
                    .hint("a shape has x and y, and the rest are called with brackets");
        }
        if (isOfHost(target)) {
            boolean collection = target instanceof Map || HostValues.isSequence(requireNonNull(target));
            return collection && name.equals("dim")
                    ? (Object) execution.heap().dimensions(execution.heap().adopt(target))
                    : Values.fromHost(HostObjects.member(execution.run, target, name));
        }
        return switch (name) {
            case "dim" -> execution.heap().dimensions(target);
            case "length", "size" ->
                (long)
                        (target instanceof Container container
                                ? (name.equals("size") ? container.size() : container.length())
                                : execution.heap().text(target).length());
            default ->
                throw new ScriptError("there is no member '" + name + "'")
                        .hint(
                                target instanceof ApMap
                                        ? "write [\"" + name + "\"]"
                                        : "the members are length, size and dim");
        };
    }

    /** As in the script's own, an element that the host's map or list lacks is NULL. */
    static @Nullable Object element(Execution execution, @Nullable Object target, @Nullable Object index) {
        if (!isOfHost(target)) {
            return Addressing.read(execution.heap(), target, index);
        }
        if (index instanceof Range) {
            return Addressing.read(execution.heap(), execution.heap().adopt(target), index);
        }
        if (target instanceof Map) {
            try {
                return Values.fromHost(HostObjects.element(
                        execution.run, target, execution.heap().toHost(index)));
            } catch (HostException e) {
                if (e.missingName() == null) {
                    throw e;
                }
                return null;
            }
        }
        long position = Values.toInteger(index);
        return position >= HostObjects.sizeOf(execution.run, target)
                ? null
                : Values.fromHost(HostObjects.element(execution.run, target, position));
    }

    static @Nullable Object call(
            Execution execution, @Nullable Object target, @Nullable String name, @Nullable Object[] arguments) {
        if (name != null && target instanceof Canvas canvas) {
            return callBuiltin(Canvas.METHODS, canvas, name, arguments);
        }
        if (name != null && target instanceof Animation.Actor actor) {
            return callBuiltin(Canvas.SHAPE_METHODS, actor, name, arguments);
        }
        if (!isOfHost(target) && !(target instanceof String && name != null)) {
            throw Values.mismatch(name == null ? "a function" : "an object with methods", target);
        }
        return Values.fromHost(HostObjects.call(
                execution.run,
                target,
                name,
                Arrays.stream(arguments).map(execution.heap()::toHost).toArray()));
    }

    private static <T> @Nullable Object callBuiltin(
            Map<String, Builtin<T>> methods, T target, String name, @Nullable Object[] arguments) {
        Builtin<T> method = methods.get(name);
        if (method == null) {
            throw new ScriptError("there is no method '" + name + "'").hint(Suggestions.among(name, methods.keySet()));
        }
        method.checkCount(arguments.length);
        return method.body().apply(target, arguments);
    }

    /** The indices or the values that a loop goes through. Changes during the loop do not add to them. */
    static Iterator<@Nullable Object> items(Execution execution, @Nullable Object source, boolean indices) {
        if (source instanceof Range range) {
            return LongStream.rangeClosed(range.from(), range.to())
                    .<@Nullable Object>mapToObj(Long::valueOf)
                    .iterator();
        }
        List<@Nullable Object> keys;
        if (source instanceof Container container) {
            execution.budget.scan(container.bytes());
            keys = container.indices();
        } else if (source instanceof Map<?, ?> map) {
            keys = execution.run.host().keys(map).stream().map(Values::fromHost).toList();
        } else if (source instanceof String || (isOfHost(source) && HostValues.isSequence(requireNonNull(source)))) {
            Iterator<@Nullable Object> positions =
                    items(execution, new Range(0, Values.toInteger(member(execution, source, "length")) - 1), true);
            return indices ? positions : valuesAt(execution, source, positions);
        } else {
            throw Values.mismatch("a range, an array, a map or a string", source);
        }
        return indices ? keys.iterator() : valuesAt(execution, source, keys.iterator());
    }

    private static Iterator<@Nullable Object> valuesAt(
            Execution execution, @Nullable Object source, Iterator<@Nullable Object> keys) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return keys.hasNext();
            }

            @Override
            public @Nullable Object next() {
                return element(execution, source, keys.next());
            }
        };
    }
}
