package io.swfscript.bindings.internal;

import java.util.Locale;

/**
 * The methods that scripts can call on a string. String's own would let a script fill the heap, run a regular
 * expression for hours, or depend on the host's locale.
 */
public final class TextMethods {
    private final String text;
    private final Meter meter;

    TextMethods(String text, Meter meter) {
        this.text = text;
        this.meter = meter;
    }

    public int length() {
        return text.length();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    public String trim() {
        return text.trim();
    }

    public String strip() {
        return text.strip();
    }

    public String toUpperCase() {
        return text.toUpperCase(Locale.ROOT);
    }

    public String toLowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }

    public String substring(int start) {
        return text.substring(start);
    }

    public String substring(int start, int end) {
        return text.substring(start, end);
    }

    public boolean startsWith(String prefix) {
        return text.startsWith(prefix);
    }

    public boolean endsWith(String suffix) {
        return text.endsWith(suffix);
    }

    public boolean equalsIgnoreCase(String other) {
        return text.equalsIgnoreCase(other);
    }

    public boolean contains(String part) {
        return indexOf(part) >= 0;
    }

    public int indexOf(String part) {
        meter.step((long) text.length() * part.length() / 64);
        return text.indexOf(part);
    }

    @Override
    public String toString() {
        return text;
    }
}
