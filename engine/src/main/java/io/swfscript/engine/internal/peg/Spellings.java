package io.swfscript.engine.internal.peg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of operators, from which the longest that the text spells is read. */
public final class Spellings<T> {
    /** A spelling and what it stands for. */
    public record Entry<T>(String spelling, T meaning) {}

    /** By first character, the longest first. */
    private final List<List<Entry<T>>> entries =
            Stream.<List<Entry<T>>>generate(ArrayList::new).limit(128).toList();

    public Spellings<T> add(String spelling, T meaning) {
        List<Entry<T>> alike = entries.get(spelling.charAt(0));
        alike.add(new Entry<>(spelling, meaning));
        alike.sort(Comparator.comparingInt(entry -> -entry.spelling().length()));
        return this;
    }

    /** The entry at {@code start}, or null. One that is a word must be a whole word. */
    public @Nullable Entry<T> find(ParseInput input, int start) {
        char first = input.at(start);
        List<Entry<T>> alike = first < entries.size() ? entries.get(first) : List.of();
        for (int i = 0; i < alike.size(); i++) {
            String spelling = alike.get(i).spelling();
            if (Character.isLetter(first)
                    ? Scanning.isWord(input, start, spelling)
                    : input.text().startsWith(spelling, start)) {
                return alike.get(i);
            }
        }
        return null;
    }
}
