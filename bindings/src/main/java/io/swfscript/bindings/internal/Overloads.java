package io.swfscript.bindings.internal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Picks the method that a call means, much as Java does: the best fit for every argument, and varargs last. */
final class Overloads {
    /** A method and the parameter type that each argument would go to. */
    record Match(Method method, List<Class<?>> types, boolean spreads) {
        Object[] convert(List<Object> arguments) {
            Object[] converted = new Object[method.getParameterCount()];
            int fixed = spreads ? converted.length - 1 : converted.length;
            for (int i = 0; i < fixed; i++) {
                converted[i] = Conversions.convert(arguments.get(i), types.get(i));
            }
            if (spreads) {
                Class<?> component = method.getParameterTypes()[fixed].getComponentType();
                converted[fixed] =
                        requireNonNull(Conversions.toArray(arguments.subList(fixed, arguments.size()), component));
            }
            return converted;
        }
    }

    private Overloads() {}

    static Match choose(List<Method> overloads, List<Object> arguments) {
        List<Match> matches = matches(overloads, arguments, false);
        if (matches.isEmpty()) {
            matches = matches(overloads, arguments, true);
        }
        if (matches.isEmpty()) {
            throw HostException.of(
                    "has no method that takes " + describeCall(overloads, arguments), signatures(overloads));
        }
        for (Match match : matches) {
            if (fitsBest(match, matches, arguments)) {
                return match;
            }
        }
        throw HostException.of(
                "has several methods that fit " + describeCall(overloads, arguments) + ", so the call is ambiguous",
                signatures(matches.stream().map(Match::method).toList()));
    }

    private static List<Match> matches(List<Method> overloads, List<Object> arguments, boolean spreads) {
        List<Match> matches = new ArrayList<>(1);
        for (Method method : overloads) {
            int count = method.getParameterCount();
            if (spreads ? method.isVarArgs() && arguments.size() >= count - 1 : arguments.size() == count) {
                Class<?>[] declared = method.getParameterTypes();
                List<Class<?>> types = new ArrayList<>(arguments.size());
                boolean fits = true;
                for (int i = 0; fits && i < arguments.size(); i++) {
                    types.add(spreads && i >= count - 1 ? declared[count - 1].getComponentType() : declared[i]);
                    fits = Conversions.cost(arguments.get(i), types.get(i)) != Conversions.IMPOSSIBLE;
                }
                if (fits) {
                    matches.add(new Match(method, types, spreads));
                }
            }
        }
        return matches;
    }

    private static boolean fitsBest(Match match, List<Match> all, List<Object> arguments) {
        for (Match other : all) {
            for (int i = 0; i < arguments.size(); i++) {
                if (!fitsAsWell(
                        arguments.get(i), match.types().get(i), other.types().get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean fitsAsWell(Object argument, Class<?> type, Class<?> rival) {
        if (type == rival) {
            return true;
        }
        int difference = Integer.compare(Conversions.cost(argument, type), Conversions.cost(argument, rival));
        return difference < 0 || (difference == 0 && rival.isAssignableFrom(type));
    }

    private static String describeCall(List<Method> overloads, List<Object> arguments) {
        return overloads.get(0).getName()
                + arguments.stream().limit(20).map(HostValues::typeName).collect(Collectors.joining(", ", "(", ")"));
    }

    private static List<String> signatures(List<Method> methods) {
        return methods.stream().map(Overloads::signature).toList();
    }

    private static String signature(Method method) {
        String parameters = Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", "));
        return method.getName() + "(" + (method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
                + ")";
    }
}
