package io.swfscript.sswf.internal.syntax;

import java.util.Locale;

/** How SSWF compares words. */
public final class Words {
    private Words() {}

    /** Names ignore case. */
    public static String nameKey(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** Keywords, labels and named choices also ignore what joins their words. */
    public static String joinedKey(String words) {
        StringBuilder key = new StringBuilder(words.length());
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            if (c != '_' && c != '-' && c != '.' && !Character.isWhitespace(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }
}
