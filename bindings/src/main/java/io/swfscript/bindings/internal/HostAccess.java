package io.swfscript.bindings.internal;

import static java.util.Objects.requireNonNull;

import io.swfscript.bindings.AccessPolicy;
import io.swfscript.bindings.NumericText;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run's way into host objects. Results are {@linkplain HostValues#toScript as scripts see them}, and every fault is
 * a {@link HostException}.
 */
public final class HostAccess {
    private static final int BYTES_PER_ELEMENT = 48;

    private final AccessPolicy policy;
    private final Meter meter;

    /** Sets and other iterables are walked once, so that a loop over their positions takes linear time. */
    private final IdentityHashMap<Object, List<?>> snapshots = new IdentityHashMap<>(2);

    public HostAccess(AccessPolicy policy, Meter meter) {
        this.policy = policy;
        this.meter = meter;
    }

    /** Whether {@code name} configures the engine, and so is hidden from scripts. */
    public static boolean isEngineAttribute(String name) {
        return name.length() >= "swfscript.".length()
                && (name.regionMatches(true, 0, "swfscript.", 0, 10)
                        || name.regionMatches(true, 0, "swfscript_", 0, 10)
                        || name.regionMatches(true, 0, "javax.script.", 0, 13));
    }

    /** A map's entry, or a record component, bean property or public field. */
    public @Nullable Object member(Object target, String name) {
        if (target instanceof Map<?, ?> map) {
            return entry(map, name);
        }
        Object receiver = receiver(target);
        HostType type = HostTypes.of(receiver);
        Member member = type.property(name);
        if (member == null || !policy.allowsReading(member)) {
            throw unavailable(target, type, "member", name, member != null);
        }
        try {
            Object value = member instanceof Field field ? field.get(receiver) : ((Method) member).invoke(receiver);
            meter.checkClock();
            return reachable(value, name);
        } catch (ReflectiveOperationException e) {
            throw failure("when '" + name + "' was read", e);
        }
    }

    /** The names of the properties that {@link #member} can read, in alphabetical order. */
    public List<String> propertyNames(Object target) {
        return HostTypes.of(target).properties().entrySet().stream()
                .filter(property -> policy.allowsReading(property.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A map's keys: in its own order if it has one, else in that of their text, which is the same in every run. */
    public List<Object> keys(Map<?, ?> map) {
        return requireNonNull(guard(() -> {
            meter.step(map.size());
            Stream<Object> keys = map.keySet().stream()
                    .filter(key -> key != null && !(key instanceof String name && isEngineAttribute(name)))
                    .map(Object.class::cast);
            return map.keySet().spliterator().hasCharacteristics(Spliterator.ORDERED)
                    ? keys.toList()
                    : keys.sorted(Comparator.comparing(String::valueOf)).toList();
        }));
    }

    /** A map's entry for a key of any type. */
    public @Nullable Object entry(Map<?, ?> map, Object key) {
        return reachable(guard(() -> MapEntries.get(map, key, meter)), key);
    }

    /** How many elements a map or a {@linkplain HostValues#isSequence sequence} has. */
    public int length(Object target) {
        if (target instanceof Map<?, ?> map) {
            return requireNonNull(guard(map::size));
        }
        if (target instanceof Collection<?> collection) {
            return requireNonNull(guard(collection::size));
        }
        return target.getClass().isArray()
                ? Array.getLength(target)
                : snapshot((Iterable<?>) target).size();
    }

    /** An element of a sequence. The index must be below its {@link #length}. */
    public @Nullable Object element(Object sequence, int index) {
        if (sequence.getClass().isArray()) {
            return reachable(Array.get(sequence, index), index);
        }
        List<?> list = sequence instanceof List<?> direct && sequence instanceof RandomAccess
                ? direct
                : snapshot((Iterable<?>) sequence);
        return reachable(guard(() -> list.get(index)), index);
    }

    /** Calls a method. One that returns nothing gives null. */
    public @Nullable Object call(Object target, String name, List<Object> arguments) {
        Object receiver = receiver(target);
        HostType type = HostTypes.of(receiver);
        List<Method> overloads = type.methods(name);
        List<Method> allowed = overloads.stream()
                .filter(method -> mayCall(receiver, type, method))
                .toList();
        if (allowed.isEmpty()) {
            if (overloads.isEmpty()
                    && target instanceof Map<?, ?> map
                    && requireNonNull(guard(() -> holds(map, name)))) {
                return apply(requireNonNull(entry(map, name)), arguments);
            }
            throw unavailable(target, type, "method", name, !overloads.isEmpty());
        }
        return invoke(receiver, allowed, arguments);
    }

    /** Calls a lambda, or any object whose interfaces have one method between them. */
    public @Nullable Object apply(Object function, List<Object> arguments) {
        Method method = function instanceof Number || function instanceof String
                ? null
                : HostTypes.of(function).function();
        if (method == null) {
            throw HostException.of("is not a function but a " + HostValues.typeName(function));
        }
        if (!policy.allowsCalling(method)) {
            throw HostException.of("is a function, and the host's access policy does not allow calling it");
        }
        return invoke(function, List.of(method), arguments);
    }

    private static boolean holds(Map<?, ?> map, String name) {
        return map.entrySet().stream().anyMatch(entry -> name.equals(entry.getKey()) && entry.getValue() != null);
    }

    private Object receiver(Object target) {
        return target instanceof String || target instanceof NumericText
                ? new TextMethods(target.toString(), meter)
                : target;
    }

    private boolean mayCall(Object receiver, HostType type, Method method) {
        if (receiver instanceof TextMethods) {
            return true;
        }
        // The methods of a scope would read and set the engine's attributes.
        if (receiver instanceof Map<?, ?> map && isBindings(map)) {
            return false;
        }
        return policy.allowsCalling(method)
                || (type.properties().containsValue(method) && policy.allowsReading(method));
    }

    private static boolean isBindings(Map<?, ?> map) {
        return Supertypes.of(map.getClass()).stream()
                .anyMatch(type -> type.getName().equals("javax.script.Bindings"));
    }

    /** Every int that a BigDecimal takes is a scale or a power, and a large one would compute for hours. */
    private static void checkDigits(Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof Integer digits && Math.abs((long) digits) > HostValues.MOST_DIGITS) {
                throw HostException.of("takes no scale or power beyond " + HostValues.MOST_DIGITS);
            }
        }
    }

    private @Nullable Object invoke(Object receiver, List<Method> overloads, List<Object> arguments) {
        Overloads.Match match = Overloads.choose(overloads, arguments);
        String name = match.method().getName();
        Object[] converted = match.convert(arguments);
        if (receiver instanceof BigDecimal) {
            checkDigits(converted);
        }
        if (converted.length > 0) {
            // The call may change its elements and leave its size.
            snapshots.remove(receiver);
        }
        try {
            Object result = match.method().invoke(receiver, converted);
            meter.checkClock();
            return reachable(result, name + "()");
        } catch (ReflectiveOperationException e) {
            throw failure("in " + name + "()", e);
        }
    }

    private RuntimeException failure(String activity, ReflectiveOperationException e) {
        Throwable cause = e instanceof InvocationTargetException wrapper ? requireNonNull(wrapper.getCause()) : e;
        if (cause instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return cause instanceof RuntimeException stop && meter.threw(stop)
                ? stop
                : HostException.thrown(activity, cause);
    }

    private HostException unavailable(Object target, HostType type, String kind, String name, boolean exists) {
        if (exists) {
            return HostException.of(
                    "has a " + kind + " '" + name + "', but the host's access policy does not allow it");
        }
        if (ForbiddenTypes.isOpaque(target.getClass())) {
            return HostException.of("is a " + HostValues.typeName(target) + ", whose members scripts may not use");
        }
        List<String> candidates = new ArrayList<>();
        type.properties().forEach((property, member) -> {
            if (policy.allowsReading(member)) {
                candidates.add(property);
            }
        });
        type.methods().forEach((method, overloads) -> {
            Method first = overloads.get(0);
            boolean ownMethod = first.getDeclaringClass() != Object.class
                    && !type.properties().containsValue(first);
            if (ownMethod && policy.allowsCalling(first)) {
                candidates.add(method + "()");
            }
        });
        return HostException.missing(kind, name, candidates);
    }

    private static @Nullable Object reachable(@Nullable Object value, Object key) {
        try {
            return HostValues.toScript(value);
        } catch (HostException e) {
            throw HostException.of("gave a value for '" + key + "' that " + e.getMessage());
        }
    }

    private List<?> snapshot(Iterable<?> iterable) {
        List<?> known = snapshots.get(iterable);
        if (known != null && (!(iterable instanceof Collection<?> live) || live.size() == known.size())) {
            return known;
        }
        List<@Nullable Object> elements = new ArrayList<>();
        guard(() -> {
            for (Object element : iterable) {
                meter.retain(BYTES_PER_ELEMENT);
                meter.checkClock();
                elements.add(element);
            }
            return elements;
        });
        snapshots.put(iterable, elements);
        return elements;
    }

    /** A host's collection is host code too: it may be lazy, closed or changed by another thread. */
    private <T> @Nullable T guard(Supplier<@Nullable T> read) {
        try {
            return read.get();
        } catch (RuntimeException e) {
            throw e instanceof HostException || meter.threw(e) ? e : HostException.thrown("when it was read", e);
        }
    }
}
