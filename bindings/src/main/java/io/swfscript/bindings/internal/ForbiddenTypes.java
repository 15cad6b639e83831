package io.swfscript.bindings.internal;

import java.util.List;
import java.util.Set;

/**
 * The classes through which a script could leave the objects that its host bound. They are known by name, so none is
 * loaded.
 */
final class ForbiddenTypes {
    private enum Reach {
        OPEN,
        /** It can be held and passed on, but has no members. */
        OPAQUE,
        UNREACHABLE
    }

    private static final Set<String> OPAQUE_TYPES = Set.of("java.io.File", "java.nio.file.Path", "java.net.URL");

    private static final Set<String> HARMLESS_TYPES = Set.of(
            "java.net.URI",
            "java.nio.file.Watchable",
            "java.lang.reflect.Proxy",
            "javax.script.Bindings",
            "javax.script.SimpleBindings");

    private static final Set<String> UNREACHABLE_TYPES = Set.of(
            "java.io.FileDescriptor",
            "java.lang.Class",
            "java.lang.ClassLoader",
            "java.lang.Module",
            "java.lang.ModuleLayer",
            "java.lang.Package",
            "java.lang.Process",
            "java.lang.ProcessBuilder",
            "java.lang.ProcessHandle",
            "java.lang.Runtime",
            "java.lang.SecurityManager",
            "java.lang.StackWalker",
            "java.lang.Thread",
            "java.lang.ThreadGroup",
            "java.util.ServiceLoader",
            // A stream can be endless, and no limit can stop one that is being collected.
            "java.util.stream.BaseStream");

    private static final List<String> UNREACHABLE_PACKAGES = List.of(
            "java.beans.",
            "java.lang.foreign.",
            "java.lang.instrument.",
            "java.lang.invoke.",
            "java.lang.management.",
            "java.lang.module.",
            "java.lang.reflect.",
            "java.net.",
            "java.nio.channels.",
            "java.nio.file.",
            "java.security.",
            "javax.management.",
            "javax.naming.",
            "javax.script.",
            "jdk.internal.misc.",
            "sun.misc.");

    /** The values are JDK objects, so a class that keeps one pins no loader. */
    private static final ClassValue<String> REACH = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return reachOf(type).name();
        }
    };

    private ForbiddenTypes() {}

    static boolean isUnreachable(Class<?> type) {
        return REACH.get(type).equals(Reach.UNREACHABLE.name());
    }

    static boolean isOpaque(Class<?> type) {
        return REACH.get(type).equals(Reach.OPAQUE.name());
    }

    private static Reach reachOf(Class<?> type) {
        if (type.isArray()) {
            return isUnreachable(type.getComponentType()) ? Reach.UNREACHABLE : Reach.OPEN;
        }
        List<String> names = Supertypes.of(type).stream().map(Class::getName).toList();
        if (names.stream().anyMatch(OPAQUE_TYPES::contains)) {
            return Reach.OPAQUE;
        }
        return names.stream().anyMatch(ForbiddenTypes::isUnreachableName) ? Reach.UNREACHABLE : Reach.OPEN;
    }

    private static boolean isUnreachableName(String name) {
        // Hosts' user classes implement Principal, and their beans the listener interfaces.
        if (HARMLESS_TYPES.contains(name) || name.equals("java.security.Principal") || name.endsWith("Listener")) {
            return false;
        }
        return UNREACHABLE_TYPES.contains(name) || UNREACHABLE_PACKAGES.stream().anyMatch(name::startsWith);
    }
}
