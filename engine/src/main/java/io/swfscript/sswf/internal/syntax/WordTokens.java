package io.swfscript.sswf.internal.syntax;

import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads names, labels, keywords and units. A label or a keyword may be several words. */
final class WordTokens {
    private static final int MOST_WORDS = 4;
    private static final Set<String> RESERVED = Set.of("if", "else", "for", "true", "false");

    /** The variables that configure a sequence, which like labels may be written as two words. */
    private static final Set<String> TWO_WORD_VARIABLES =
            Set.of("frame rate", "maximum version", "minimum version", "use network");

    /** An object's keyword. */
    record Head(Keyword keyword, Span span) {}

    /** A unit after a value. */
    record Suffix(Unit unit, Span span) {}

    private WordTokens() {}

    /** The word at {@code start} in lower case; empty if there is none. */
    static String wordAt(ParseInput input, int start) {
        return Words.nameKey(input.text().substring(start, wordEnd(input, start)));
    }

    private static int wordEnd(ParseInput input, int start) {
        int end = start;
        while (isLetter(input.at(end)) || (end > start && input.at(end) >= '0' && input.at(end) <= '9')) {
            end++;
        }
        return end;
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    /** The end of the word that follows {@code end} on the same line, or {@code end} if none does. */
    private static int nextWordEnd(ParseInput input, int end) {
        int next = end;
        while (input.at(next) == ' ' || input.at(next) == '\t' || input.at(next) == '\u00A0') {
            next++;
        }
        // The one label with a number in it is "set 8 bits".
        if (input.at(next) == '8' && input.text().regionMatches(true, end - "set".length(), "set", 0, "set".length())) {
            return wordEnd(input, next + 1);
        }
        return isLetter(input.at(next)) ? wordEnd(input, next) : end;
    }

    private static int phraseEnd(ParseInput input, int start) {
        int end = wordEnd(input, start);
        for (int words = 1; end > start && words < MOST_WORDS; words++) {
            end = nextWordEnd(input, end);
        }
        return end;
    }

    private static String phrase(ParseInput input, int start, int end) {
        return Words.nameKey(StringUtils.normalizeSpace(input.text().substring(start, end)));
    }

    static Token reserved(String word) {
        return (input, start) -> input.text().regionMatches(true, start, word, 0, word.length())
                        && wordEnd(input, start) == start + word.length()
                ? new Token.Match(start + word.length(), null)
                : null;
    }

    /** Words and a colon. */
    static Token.@Nullable Match label(ParseInput input, int start) {
        int end = phraseEnd(input, start);
        int colon = end == start ? start : input.tokenStart(end);
        if (end == start || input.at(colon) != ':' || input.at(colon + 1) == '=') {
            return null;
        }
        return new Token.Match(colon + 1, new Entry.Label(phrase(input, start, end), input.span(start, end)));
    }

    /** A name and {@code =} or {@code :=}. */
    static Token.@Nullable Match assigned(ParseInput input, int start) {
        int end = wordEnd(input, start);
        if (end == start) {
            return null;
        }
        int twoWords = nextWordEnd(input, end);
        boolean joined = twoWords > end && TWO_WORD_VARIABLES.contains(phrase(input, start, twoWords));
        end = joined ? twoWords : end;
        int sign = input.tokenStart(end);
        int signEnd = input.at(sign) == ':' ? sign + 2 : sign + 1;
        if (input.at(signEnd - 1) != '=' || input.at(signEnd) == '=') {
            return null;
        }
        Span span = input.span(start, end);
        String name = joined
                ? phrase(input, start, end).replace(' ', '_')
                : input.text().substring(start, end);
        if (RESERVED.contains(Words.nameKey(name)) || Keyword.of(Words.nameKey(name)) != null) {
            throw new ScriptError(span, "'" + name + "' is a keyword, so it cannot be the name of a variable");
        }
        return new Token.Match(signEnd, new Expr.Name(name, span));
    }

    /** The longest keyword that the words here spell. */
    static Token.@Nullable Match keyword(ParseInput input, int start) {
        int end = wordEnd(input, start);
        Head longest = null;
        for (int words = 1; end > start && words <= Keyword.MOST_WORDS; words++) {
            Keyword keyword = Keyword.of(words == 1 ? wordAt(input, start) : phrase(input, start, end));
            longest = keyword == null ? longest : new Head(keyword, input.span(start, end));
            int next = nextWordEnd(input, end);
            end = next > end ? next : start;
        }
        if (longest == null) {
            return null;
        }
        refuseFurtherWords(input, start, longest.span().end());
        return new Token.Match(longest.span().end(), longest);
    }

    /** A reference, or true or false. */
    static Token.@Nullable Match name(ParseInput input, int start) {
        int end = wordEnd(input, start);
        String key = wordAt(input, start);
        Span span = input.span(start, end);
        if (key.equals("true") || key.equals("false")) {
            return new Token.Match(end, new Expr.Literal(key.equals("true"), span));
        }
        if (end == start || RESERVED.contains(key)) {
            return null;
        }
        refuseFurtherWords(input, start, end);
        int next = input.tokenStart(end);
        boolean sameLine = input.text().substring(end, next).indexOf('\n') < 0;
        if (input.at(next) == '{' || (sameLine && LiteralTokens.isQuote(input.at(next)))) {
            throw unknownObject(input, start, end);
        }
        return new Token.Match(end, new Expr.Name(input.text().substring(start, end), span));
    }

    /** Words in a row are a mistyped keyword, unless they are a value with its unit or lack a semicolon. */
    private static void refuseFurtherWords(ParseInput input, int start, int end) {
        int phraseEnd = phraseEnd(input, start);
        if (phraseEnd > end && Unit.of(wordAt(input, input.tokenStart(end))) == null) {
            char next = input.at(input.tokenStart(phraseEnd));
            boolean mistyped = Suggestions.nearest(phrase(input, start, phraseEnd), Keyword.allSpellings()) != null;
            boolean secondIsKeyword = keywordFollows(input, input.tokenStart(end), phraseEnd);
            if (mistyped || (!secondIsKeyword && (next == '{' || LiteralTokens.isQuote(next)))) {
                throw unknownObject(input, start, phraseEnd);
            }
        }
    }

    private static boolean keywordFollows(ParseInput input, int start, int end) {
        return Keyword.of(phrase(input, start, end)) != null;
    }

    private static ScriptError unknownObject(ParseInput input, int start, int end) {
        String words = phrase(input, start, end);
        String hint = Suggestions.didYouMean(words, Keyword.allSpellings());
        int lastWord = words.lastIndexOf(' ');
        if (hint == null && lastWord > 0 && Keyword.of(words.substring(0, lastWord)) != null) {
            hint = "the name of an object goes in quotes";
        }
        return new ScriptError(input.span(start, end), "unknown object '" + StringUtils.abbreviate(words, 60) + "'")
                .hint(hint);
    }

    /** After a dot, any word is a name. */
    static Token.@Nullable Match member(ParseInput input, int start) {
        int end = wordEnd(input, start);
        return end == start
                ? null
                : new Token.Match(end, new Expr.Name(input.text().substring(start, end), input.span(start, end)));
    }

    static Token.@Nullable Match unit(ParseInput input, int start) {
        int end = wordEnd(input, start);
        Unit unit = end == start ? null : Unit.of(wordAt(input, start));
        return unit == null ? null : new Token.Match(end, new Suffix(unit, input.span(start, end)));
    }
}
