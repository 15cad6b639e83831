package io.swfscript.sswf.internal.builtin;

import io.swfscript.engine.internal.text.CssColors;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.value.ListContent;
import io.swfscript.sswf.internal.value.Members;
import io.swfscript.sswf.internal.value.Origins;
import io.swfscript.sswf.internal.value.SswfObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that every script has. A script's own definitions hide them; bindings do not. */
public final class Predefined {
    private static final String LIBRARY = "sswf";
    private static final Map<String, Object> CONSTANTS = Map.ofEntries(
            Map.entry("pi", Math.PI),
            Map.entry("font_renderer_normal", 0),
            Map.entry("font_renderer_flash", 1),
            Map.entry("font_grid_fit_no_grid", 0),
            Map.entry("font_grid_fit_pixel", 1),
            Map.entry("font_grid_fit_subpixel", 2),
            Map.entry("font_grid_no_grid", 0),
            Map.entry("font_grid_pixel", 1),
            Map.entry("font_grid_subpixel", 2),
            Map.entry("button_state_up", 1),
            Map.entry("button_state_over", 2),
            Map.entry("button_state_down", 4),
            Map.entry("button_state_hit_test", 8),
            Map.entry("button_state_all", 15));

    /** Loaded only by scripts that use it. */
    private static final class Library {
        static final SswfObject ROOT = namespace(LIBRARY, Map.of("col", namespace("col", colors())));

        private static Map<String, SswfObject> colors() {
            Map<String, SswfObject> colors = new TreeMap<>();
            CssColors.named()
                    .forEach((name, color) -> colors.put(
                            name, new SswfObject(Keyword.COLOR, name, null, color, Members.NONE, Origins.NONE)));
            return colors;
        }

        private static SswfObject namespace(String name, Map<String, SswfObject> members) {
            return new SswfObject(Keyword.LIST, name, null, ListContent.EMPTY, Members.of(members), Origins.NONE);
        }
    }

    private Predefined() {}

    /** The value of the name whose lower case is {@code key}, or null. */
    public static @Nullable Object find(String key) {
        return key.equals(LIBRARY) ? Library.ROOT : CONSTANTS.get(key);
    }

    public static List<String> names() {
        return Stream.concat(
                        CONSTANTS.keySet().stream()
                                .map(key -> key.toUpperCase(Locale.ROOT))
                                .sorted(),
                        Stream.of(LIBRARY))
                .toList();
    }
}
