package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Words the error for a place where the grammar expected something else. */
final class SyntaxErrors {
    /** What word processors and web pages put in place of ASCII, and the ASCII. */
    private static final String LOOK_ALIKES = "“”„‘’–—−×÷；，（）";

    private static final String ASCII_TWINS = "\"\"\"''---*/;,()";

    private SyntaxErrors() {}

    /** The error for {@code expected} missing after {@code offset}. */
    static ScriptError expected(ParseInput input, int offset, String expected) {
        int start = input.tokenStart(offset);
        Span found = tokenAt(input, start);
        // What is missing at the end of a line is best shown there, not at whatever comes next.
        int lineEnd = input.text().indexOf('\n', offset);
        boolean later = input.isEnd(start) || (expected.startsWith("'") && lineEnd >= 0 && lineEnd < start);
        String hint = characterHint(input, start);
        return new ScriptError(
                        later && hint == null ? input.span(offset, offset) : found,
                        "expected " + expected + ", found " + describe(input, found))
                .hint(hint != null ? hint : input.lexicon().hint(input, start));
    }

    /** The error for a bracket that is not closed at {@code offset}, where {@code expected} could stand. */
    static ScriptError unclosed(ParseInput input, Span opened, String close, int offset, String expected) {
        return input.isEnd(input.tokenStart(offset))
                ? new ScriptError(opened, "this '" + opened.quote() + "' is never closed")
                        .hint("the script ends where '" + close + "' was expected")
                : expected(input, offset, expected);
    }

    private static Span tokenAt(ParseInput input, int start) {
        int end = start;
        while (input.at(end) < 128 && (Character.isLetterOrDigit(input.at(end)) || input.at(end) == '_')) {
            end++;
        }
        return input.span(
                start, end > start || input.isEnd(start) ? end : input.text().offsetByCodePoints(start, 1));
    }

    private static String describe(ParseInput input, Span token) {
        if (input.isEnd(token.start())) {
            return "the end of the script";
        }
        int first = input.text().codePointAt(token.start());
        if (first == '"' || first == '\'' || first == '`') {
            return "a string";
        }
        String code = String.format(Locale.ROOT, "U+%04X", first);
        if (Character.isISOControl(first)) {
            return "the control character " + code;
        }
        return "'" + token.quote() + "'" + (first < 128 ? "" : " (" + code + ")");
    }

    private static @Nullable String characterHint(ParseInput input, int start) {
        if (input.isEnd(start)) {
            return null;
        }
        char found = input.at(start);
        if (found == '\0' || found == '\uFFFD') {
            return "this is not text, or it was read in the wrong encoding";
        }
        int twin = LOOK_ALIKES.indexOf(found);
        return twin < 0 ? null : "write the ASCII character " + ASCII_TWINS.charAt(twin) + " instead";
    }
}
