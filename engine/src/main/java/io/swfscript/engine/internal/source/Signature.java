package io.swfscript.engine.internal.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * The values that a field or a function takes, written as the reference shows them. The counts that are allowed follow
 * from the text: brackets mark what is optional, {@code |} separates forms, and {@code ...} repeats the last value.
 */
public final class Signature {
    private final String text;
    private final BitSet counts = new BitSet();
    private final boolean openEnded;

    private Signature(String text) {
        this.text = text;
        this.openEnded = text.contains("...");
        counts.set(0, text.isEmpty());
        for (String form : StringUtils.split(text, '|')) {
            int count = 0;
            for (String part : StringUtils.splitPreserveAllTokens(form, '[')) {
                count += (int) Arrays.stream(StringUtils.split(part, ",]"))
                        .filter(StringUtils::isNotBlank)
                        .count();
                counts.set(count);
            }
        }
    }

    public static Signature of(String text) {
        return new Signature(text);
    }

    public boolean allows(int count) {
        return counts.get(count) || (openEnded && count >= counts.length());
    }

    /** The error for a call of the function {@code name} with a count that is not allowed. */
    public ScriptError wrongCount(String name, int count) {
        return new ScriptError(name + " takes " + describeCounts() + ", not " + count)
                .hint("write " + name + "(" + text + ")");
    }

    /** "2 values", "3 or 4 values", "at least 1 value". */
    public String describeCounts() {
        if (openEnded) {
            return "at least " + counts.nextSetBit(0) + (counts.nextSetBit(0) == 1 ? " value" : " values");
        }
        return counts.stream().mapToObj(Integer::toString).collect(Collectors.joining(" or "))
                + (counts.length() == 2 ? " value" : " values");
    }

    @Override
    public String toString() {
        return text;
    }
}
