package io.swfscript.bindings.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ClassUtils;

/** Lists all that a class is. */
final class Supertypes {
    private Supertypes() {}

    /** The class itself, its superclasses from near to far, then its interfaces. */
    static List<Class<?>> of(Class<?> type) {
        List<Class<?>> types = new ArrayList<>();
        types.add(type);
        types.addAll(ClassUtils.getAllSuperclasses(type));
        types.addAll(ClassUtils.getAllInterfaces(type));
        return types;
    }
}
