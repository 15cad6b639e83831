package io.swfscript.swf.build;

import io.swfscript.swf.type.Limit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct styles of one shape, numbered from 1 in the order of their first use. */
final class StyleTable<S> {
    private final Map<S, Integer> numbers = new LinkedHashMap<>();

    /** The style's number, or 0 for no style. */
    int numberOf(@Nullable S style) {
        return style == null
                ? 0
                : numbers.computeIfAbsent(style, added -> Limit.STYLE_COUNT.check(numbers.size() + 1L));
    }

    List<S> toList() {
        return List.copyOf(numbers.keySet());
    }
}
