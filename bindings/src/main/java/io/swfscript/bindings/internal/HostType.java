package io.swfscript.bindings.internal;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The public instance members of one class that scripts may ever see. Names are matched exactly, then ignoring
 * case.
 */
final class HostType {
    private static final Set<String> HIDDEN_METHODS = Set.of("getClass", "notify", "notifyAll", "wait");
    private static final Pattern GETTER = Pattern.compile("(?:get(?!And\\p{Lu})|is)(\\p{Lu}.*)");

    private final Map<String, Member> properties = new TreeMap<>();
    private final Map<String, List<Method>> methods = new TreeMap<>();
    private final Map<String, Member> propertiesByAnyCase = new HashMap<>();
    private final Map<String, List<Method>> methodsByAnyCase = new HashMap<>();
    private final @Nullable Method function;

    HostType(Class<?> type) {
        if (!ForbiddenTypes.isOpaque(type) && !ForbiddenTypes.isUnreachable(type)) {
            addMethods(type);
            addProperties(type);
        }
        index(properties, propertiesByAnyCase);
        index(methods, methodsByAnyCase);
        function = soleInterfaceMethod(type);
    }

    /** A public field, or the method that reads a record component or a bean property. */
    @Nullable
    Member property(String name) {
        return find(propertiesByAnyCase, name);
    }

    List<Method> methods(String name) {
        List<Method> overloads = find(methodsByAnyCase, name);
        return overloads == null ? List.of() : overloads;
    }

    Map<String, Member> properties() {
        return properties;
    }

    Map<String, List<Method>> methods() {
        return methods;
    }

    /** What a call of the object itself runs, if it is a lambda or stands for one. */
    @Nullable
    Method function() {
        return function;
    }

    private static <T> void index(Map<String, T> members, Map<String, T> index) {
        index.putAll(members);
        members.forEach((name, member) -> index.putIfAbsent(name.toLowerCase(Locale.ROOT), member));
    }

    private static <T> @Nullable T find(Map<String, T> index, String name) {
        T exact = index.get(name);
        return exact != null ? exact : index.get(name.toLowerCase(Locale.ROOT));
    }

    private void addMethods(Class<?> type) {
        Method[] all = type.getMethods();
        // Reflection's order varies between runs; messages must not. A real method comes before its bridges.
        Arrays.sort(all, Comparator.comparing(Method::isBridge).thenComparing(Method::toString));
        Set<List<Object>> seen = new HashSet<>();
        for (Method method : all) {
            if (isVisible(method) && seen.add(List.of(method.getName(), List.of(method.getParameterTypes())))) {
                Method callable = callable(type, method);
                if (callable != null) {
                    methods.computeIfAbsent(method.getName(), name -> new ArrayList<>())
                            .add(callable);
                }
            }
        }
    }

    private static boolean isVisible(Method method) {
        return !Modifier.isStatic(method.getModifiers())
                && !HIDDEN_METHODS.contains(method.getName())
                && !ForbiddenTypes.isUnreachable(method.getReturnType());
    }

    /** The method itself, or where its class is closed to us, the one that it overrides in a class that is open. */
    private static @Nullable Method callable(Class<?> type, Method method) {
        // Only a lambda's interface says whether it takes varargs.
        if (!method.getDeclaringClass().isHidden() && method.trySetAccessible()) {
            return method;
        }
        for (Class<?> supertype : Supertypes.of(type)) {
            for (Method inherited : supertype.getMethods()) {
                if (inherited.getName().equals(method.getName())
                        && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes())
                        && !Modifier.isStatic(inherited.getModifiers())
                        && !inherited.getDeclaringClass().isHidden()
                        && inherited.trySetAccessible()) {
                    return inherited;
                }
            }
        }
        return method.trySetAccessible() ? method : null;
    }

    /** A record component hides a getter of the same name, and a getter hides a field. */
    private void addProperties(Class<?> type) {
        for (Field field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers())
                    && !ForbiddenTypes.isUnreachable(field.getType())
                    && field.trySetAccessible()) {
                properties.putIfAbsent(field.getName(), field);
            }
        }
        for (String name : methods.keySet()) {
            Matcher getter = GETTER.matcher(name);
            if (getter.matches()) {
                String rest = getter.group(1);
                boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
                addReader(acronym ? rest : StringUtils.uncapitalize(rest), name);
            }
        }
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                addReader(component.getName(), component.getName());
            }
        }
        if (Enum.class.isAssignableFrom(type)) {
            for (String name : List.of("name", "ordinal")) {
                if (!properties.containsKey(name)) {
                    addReader(name, name);
                }
            }
        }
    }

    private void addReader(String property, String methodName) {
        for (Method method : methods.getOrDefault(methodName, List.of())) {
            if (method.getParameterCount() == 0 && method.getReturnType() != void.class) {
                properties.put(property, method);
            }
        }
    }

    private @Nullable Method soleInterfaceMethod(Class<?> type) {
        List<Method> unimplemented = ClassUtils.getAllInterfaces(type).stream()
                .filter(face -> face != Comparable.class && face != Iterable.class && face != AutoCloseable.class)
                .flatMap(face -> Arrays.stream(face.getMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers())
                        && !method.getName().equals("equals"))
                .toList();
        if (unimplemented.stream().map(Method::getName).distinct().count() != 1) {
            return null;
        }
        Method wanted = unimplemented.get(0);
        return methods.getOrDefault(wanted.getName(), List.of()).stream()
                .filter(method -> method.getParameterCount() == wanted.getParameterCount())
                .findFirst()
                .orElse(null);
    }
}
