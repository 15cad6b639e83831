package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;

/**
 * The pieces of tokens and trivia that the languages have in common with C. Offsets are those of {@link
 * ParseInput}.
 */
public final class Scanning {
    /** DOS editors end a file with this. */
    private static final char END_OF_FILE_MARK = 0x1A;

    private Scanning() {}

    /** Skips white space, and comments in the two styles of C. */
    public static int skipSpaceAndComments(ParseInput input, int offset) {
        int at = skipSpace(input, offset);
        while (input.at(at) == '/' && (input.at(at + 1) == '/' || input.at(at + 1) == '*')) {
            at = skipSpace(input, input.at(at + 1) == '/' ? lineEnd(input, at) : commentEnd(input, at, "*/"));
        }
        return at;
    }

    public static int skipSpace(ParseInput input, int offset) {
        int at = offset;
        while (isSpace(input.at(at)) || (input.at(at) == END_OF_FILE_MARK && input.isEnd(at + 1))) {
            at++;
        }
        return at;
    }

    public static int lineEnd(ParseInput input, int offset) {
        int at = offset;
        while (!input.isEnd(at) && !isLineEnd(input.at(at))) {
            at++;
        }
        return at;
    }

    /** The offset after the comment whose two opening characters are at {@code start}. */
    public static int commentEnd(ParseInput input, int start, String close) {
        int end = input.text().indexOf(close, start + 2);
        if (end < 0) {
            throw new ScriptError(input.span(start, start + 2), "this comment is never closed")
                    .hint("end it with " + close);
        }
        return end + close.length();
    }

    /**
     * The end of the name at {@code start}, which may hold {@code $} and any letters; {@code start} if there is
     * none.
     */
    public static int wordEnd(ParseInput input, int start) {
        int end = start;
        while (isLetter(input.at(end)) || (end > start && isDigit(input.at(end)))) {
            end++;
        }
        return end;
    }

    /** The name at {@code start}; empty if there is none. */
    public static String wordAt(ParseInput input, int start) {
        return input.text().substring(start, wordEnd(input, start));
    }

    public static boolean isWord(ParseInput input, int start, String word) {
        return input.text().startsWith(word, start) && wordEnd(input, start) == start + word.length();
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean startsNumber(ParseInput input, int start) {
        return isDigit(input.at(start)) || (input.at(start) == '.' && isDigit(input.at(start + 1)));
    }

    public static boolean startsHexadecimal(ParseInput input, int start) {
        return input.at(start) == '0'
                && (input.at(start + 1) == 'x' || input.at(start + 1) == 'X')
                && digitsEnd(input, start + 2, 16) > start + 2;
    }

    /** The end of at most {@code most} digits of that radix. */
    public static int digitsEnd(ParseInput input, int start, int radix, int most) {
        int end = start;
        while (end - start < most && input.at(end) < 128 && Character.digit(input.at(end), radix) >= 0) {
            end++;
        }
        return end;
    }

    public static int digitsEnd(ParseInput input, int start, int radix) {
        return digitsEnd(input, start, radix, Integer.MAX_VALUE);
    }

    /** The end of a decimal number with its fraction and exponent. Two dots after the digits are a range's. */
    public static int decimalEnd(ParseInput input, int start) {
        int end = digitsEnd(input, start, 10);
        if (input.at(end) == '.' && input.at(end + 1) != '.') {
            end = digitsEnd(input, end + 1, 10);
        }
        int exponent = input.at(end + 1) == '+' || input.at(end + 1) == '-' ? end + 2 : end + 1;
        return (input.at(end) == 'e' || input.at(end) == 'E') && isDigit(input.at(exponent))
                ? digitsEnd(input, exponent, 10)
                : end;
    }

    /** Refuses a number that runs into a name. */
    public static void checkNumberEnd(ParseInput input, int start, int end) {
        if (isLetter(input.at(end)) || isDigit(input.at(end))) {
            Span all = input.span(start, wordEnd(input, digitsEnd(input, end, 10)));
            throw new ScriptError(all, "'" + all.quote() + "' is not a number");
        }
    }

    /**
     * Reads the string whose quote is at {@code start}, with the escapes of C and {@code \}{@code uXXXX}. It must
     * end on its line.
     */
    public static Token.Match quoted(ParseInput input, int start) {
        char quote = input.at(start);
        StringBuilder text = new StringBuilder();
        int at = start + 1;
        while (input.at(at) != quote) {
            if (input.isEnd(at) || input.at(at) == '\n') {
                throw new ScriptError(input.span(start, start + 1), "this string is never closed")
                        .hint("end it with " + quote + " on the same line; \\n makes a line break");
            }
            if (input.at(at) == '\\') {
                at = unescape(input, at + 1, text);
            } else {
                text.append(input.at(at++));
            }
        }
        return new Token.Match(at + 1, text.toString());
    }

    /** What {@link #quoted} reads as {@code text}. */
    public static String quote(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\r", "\\r")
                        .replace("\n", "\\n")
                + '"';
    }

    private static int unescape(ParseInput input, int at, StringBuilder text) {
        char letter = input.at(at);
        int digits = letter == 'u' ? 4 : letter == 'x' ? 2 : 0;
        if (digits > 0 && digitsEnd(input, at + 1, 16, digits) == at + 1 + digits) {
            text.append((char) Integer.parseInt(input.text(), at + 1, at + 1 + digits, 16));
            return at + 1 + digits;
        }
        int octalEnd = digitsEnd(input, at, 8, letter <= '3' ? 3 : 2);
        if (octalEnd > at) {
            text.append((char) Integer.parseInt(input.text(), at, octalEnd, 8));
            return octalEnd;
        }
        int known = "bfnrtv".indexOf(letter);
        if (letter != '\n') {
            text.append(known >= 0 ? "\b\f\n\r\t\u000B".charAt(known) : letter);
        }
        return at + 1;
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || c == '_'
                || c == '$'
                || (c > 127 && Character.isLetter(c));
    }

    private static boolean isSpace(char c) {
        // Files that are joined end to end keep their byte-order marks.
        return c == ' '
                || (c >= '\t' && c <= '\r')
                || (c > 127 && (Character.isSpaceChar(c) || isLineEnd(c) || c == '\uFEFF'));
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }
}
