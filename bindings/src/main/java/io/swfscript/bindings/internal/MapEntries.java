package io.swfscript.bindings.internal;

import io.swfscript.bindings.NumericText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the entry that a script means in a host's map, whose keys may be strings, numbers or enums. */
final class MapEntries {
    private static final int MOST_CANDIDATES = 1000;

    private MapEntries() {}

    static @Nullable Object get(Map<?, ?> map, Object key, Meter meter) {
        Object plainKey = key instanceof NumericText ? key.toString() : key;
        String text = textOf(plainKey);
        if (text != null && HostAccess.isEngineAttribute(text)) {
            throw HostException.missing("entry", text, List.of());
        }
        Object value = getQuietly(map, plainKey);
        if (value == null && key instanceof Integer number) {
            value = getQuietly(map, number.longValue());
        }
        return value != null ? value : search(map, text == null ? HostValues.typeName(key) : text, meter);
    }

    /** Compares keys as text: exactly, then ignoring case. */
    private static @Nullable Object search(Map<?, ?> map, String wanted, Meter meter) {
        meter.step(map.size());
        List<String> keys = new ArrayList<>();
        List<String> similarKeys = new ArrayList<>();
        Object similarValue = null;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            String key = entry.getKey() == null ? null : textOf(entry.getKey());
            if (wanted.equals(key)) {
                return entry.getValue();
            }
            if (wanted.equalsIgnoreCase(key)) {
                similarKeys.add(key);
                similarValue = entry.getValue();
            } else if (key != null && keys.size() < MOST_CANDIDATES && !HostAccess.isEngineAttribute(key)) {
                keys.add(key);
            }
        }
        if (similarKeys.size() > 1) {
            throw HostException.of(
                    "has several entries that differ from '" + wanted + "' only in case", new TreeSet<>(similarKeys));
        }
        if (similarKeys.isEmpty()) {
            throw HostException.missing("entry", wanted, new TreeSet<>(keys));
        }
        return similarValue;
    }

    private static @Nullable String textOf(Object key) {
        return key instanceof CharSequence
                        || key instanceof Number
                        || key instanceof Character
                        || key instanceof Boolean
                ? key.toString()
                : HostValues.textOf(key);
    }

    private static @Nullable Object getQuietly(Map<?, ?> map, Object key) {
        try {
            return map.get(key);
        } catch (ClassCastException wrongKeyType) {
            // A sorted map cannot compare a key of another type; the search by text can.
            return null;
        }
    }
}
