package io.swfscript.bindings.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the {@link HostType} of each class in a way that pins neither that class's loader nor ours. */
final class HostTypes {
    /** For classes that outlive us. Stored with such a class, a value would keep our loader alive. */
    private static final Map<Class<?>, HostType> OF_ANCESTORS = new ConcurrentHashMap<>();

    /** For classes that we may outlive. The value goes when the class does. */
    private static final ClassValue<HostType> OF_OTHERS = new ClassValue<>() {
        @Override
        protected HostType computeValue(Class<?> type) {
            return new HostType(type);
        }
    };

    private HostTypes() {}

    static HostType of(Object value) {
        Class<?> type = value.getClass();
        HostType known = OF_ANCESTORS.get(type);
        if (known != null) {
            return known;
        }
        return outlivesUs(type) ? OF_ANCESTORS.computeIfAbsent(type, HostType::new) : OF_OTHERS.get(type);
    }

    private static boolean outlivesUs(Class<?> type) {
        ClassLoader wanted = type.getClassLoader();
        for (ClassLoader loader = HostTypes.class.getClassLoader(); loader != null; loader = loader.getParent()) {
            if (loader == wanted) {
                return true;
            }
        }
        return wanted == null;
    }
}
