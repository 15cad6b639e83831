package io.swfscript.sswf.internal.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reserved words that start an object. */
public enum Keyword {
    ACTION,
    ACTION_SCRIPT,
    BUTTON,
    CATCH,
    COLOR,
    COLOR_TRANSFORM("color transformation"),
    DO_ACTION,
    EDGES,
    EDIT_TEXT,
    END,
    ENVELOPE,
    EXPORT,
    FILL_STYLE,
    FILTER,
    FINALLY,
    FONT,
    FRAME_LABEL,
    FUNCTION,
    GLYPH,
    GRADIENT,
    IMAGE,
    IMPORT,
    LABEL,
    LINE_STYLE,
    LIST("block"),
    MATRIX,
    METADATA,
    ON_EVENT,
    PLACE_OBJECT,
    POINTS,
    RECTANGLE("rect"),
    REMOVE,
    REMOVE_ALL,
    REPLACE_OBJECT,
    SCENE_FRAME_DATA,
    SCRIPT_LIMITS,
    SEQUENCE,
    SET_BACKGROUND_COLOR,
    SET_TAB_INDEX,
    SHAPE("define shape"),
    SHOW_FRAME,
    SOUND,
    SOUND_INFO,
    SPRITE,
    STATE,
    TEXT,
    TEXT_SETUP,
    TRY,
    WITH;

    static final int MOST_WORDS = 3;

    private static final Map<String, Keyword> BY_WORDS = new HashMap<>();

    static {
        for (Keyword keyword : values()) {
            for (String spelling : keyword.spellings()) {
                addJoinings(keyword, "", spelling);
            }
        }
    }

    private final String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    private final @Nullable String alias;

    Keyword() {
        this.alias = null;
    }

    Keyword(String alias) {
        this.alias = alias;
    }

    /**
     * Words are joined by a space, an underscore or nothing. Any other underscore makes an ordinary name, such as
     * {@code _end}.
     */
    private static void addJoinings(Keyword keyword, String done, String rest) {
        int space = rest.indexOf(' ');
        if (space < 0) {
            BY_WORDS.put(done + rest, keyword);
            return;
        }
        for (String joint : List.of(" ", "_", "")) {
            addJoinings(keyword, done + rest.substring(0, space) + joint, rest.substring(space + 1));
        }
    }

    /** The keyword that these lower-case words spell, with single spaces between them; or null. */
    public static @Nullable Keyword of(String words) {
        return BY_WORDS.get(words);
    }

    static List<String> allSpellings() {
        return Arrays.stream(values())
                .flatMap(keyword -> keyword.spellings().stream())
                .toList();
    }

    public List<String> spellings() {
        return alias == null ? List.of(words) : List.of(words, alias);
    }

    /** "a shape", "an image", "edges". */
    public String withArticle() {
        if (this == EDGES || this == POINTS || this == SCRIPT_LIMITS) {
            return words;
        }
        return ("aeiou".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words;
    }

    @Override
    public String toString() {
        return words;
    }
}
