package io.swfscript.engine.internal.source;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Makes the hints that say what a mistyped word may have meant. */
public final class Suggestions {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_WORD = 64;

    private Suggestions() {}

    /** "did you mean ...?", or null if no candidate is near. */
    public static @Nullable String didYouMean(String word, Collection<String> candidates) {
        String nearest = nearest(word, candidates);
        return nearest == null ? null : "did you mean '" + nearest + "'?";
    }

    /** The nearest candidate, if there is one, and the list of them. */
    public static @Nullable String among(@Nullable String word, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return null;
        }
        String list = candidates.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (candidates.size() > MOST_LISTED ? ", ..." : "");
        String guess = word == null ? null : didYouMean(word, candidates);
        return guess == null ? "the choices are " + list : guess + " The choices are " + list;
    }

    /**
     * The candidate that takes the fewest slips of the fingers to reach, if a third of the word's length covers them.
     */
    public static @Nullable String nearest(String word, Collection<String> candidates) {
        String wanted = simplify(word);
        String best = null;
        int bestDistance = Math.max(1, wanted.length() / 3) + 1;
        for (String candidate : new TreeSet<>(candidates)) {
            String offered = simplify(candidate);
            if (wanted.length() <= LONGEST_WORD && Math.abs(offered.length() - wanted.length()) < bestDistance) {
                int distance = distance(wanted, offered);
                if (distance < bestDistance && distance < wanted.length()) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best;
    }

    private static String simplify(String word) {
        return StringUtils.replaceChars(word.toLowerCase(Locale.ROOT), " _-()", "");
    }

    /** Edits between two words, where swapping neighbors is one edit. */
    public static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int substitution = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(substitution, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
