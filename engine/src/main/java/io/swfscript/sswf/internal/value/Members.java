package io.swfscript.sswf.internal.value;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and named objects within an object, which {@code a.b} reaches. */
public interface Members {
    Members NONE = of(Map.of());

    /** Members with lower-case names. */
    static Members of(Map<String, ?> values) {
        return new Members() {
            @Override
            public @Nullable Object get(String key) {
                return values.get(key);
            }

            @Override
            public Collection<String> names() {
                return values.keySet();
            }
        };
    }

    /** The member whose name in lower case is {@code key}, or null. */
    @Nullable
    Object get(String key);

    Collection<String> names();
}
