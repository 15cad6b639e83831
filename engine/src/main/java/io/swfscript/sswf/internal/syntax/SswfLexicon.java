package io.swfscript.sswf.internal.syntax;

import io.swfscript.engine.internal.peg.Lexicon;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import org.jspecify.annotations.Nullable;

/** SSWF's white space, its three kinds of comment, and advice for habits from other languages. */
final class SswfLexicon implements Lexicon {
    /** DOS editors end a file with this. */
    private static final char END_OF_FILE_MARK = 0x1A;

    @Override
    public int skipTrivia(ParseInput input, int offset) {
        int at = offset;
        while (!input.isEnd(at)) {
            char c = input.at(at);
            if (isSpace(c) || (c == END_OF_FILE_MARK && input.isEnd(at + 1))) {
                at++;
            } else if (c == '/' && input.at(at + 1) == '/') {
                while (!input.isEnd(at) && !isLineEnd(input.at(at))) {
                    at++;
                }
            } else if ((c == '/' || c == '(') && input.at(at + 1) == '*') {
                String close = c == '/' ? "*/" : "*)";
                int end = input.text().indexOf(close, at + 2);
                if (end < 0) {
                    throw new ScriptError(input.span(at, at + 2), "this comment is never closed")
                            .hint("end it with " + close);
                }
                at = end + 2;
            } else {
                break;
            }
        }
        return at;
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

    @Override
    public @Nullable String hint(ParseInput input, int offset) {
        String before = input.text().substring(Math.max(0, offset - 40), offset).stripTrailing();
        if (before.endsWith("++") || before.endsWith("--")) {
            return "SSWF has no ++ or --; the last part of a 'for' is the next value, as in i + 1";
        }
        if (input.at(offset) == '=' && !before.isEmpty() && "+-*/".indexOf(before.charAt(before.length() - 1)) >= 0) {
            return "SSWF has no compound assignment; write x = x + 1";
        }
        String word = WordTokens.wordAt(input, offset);
        if (word.equals("else")) {
            return "'else' follows the '}' of its 'if' with no ';' between";
        }
        if (before.endsWith("}")) {
            return "a ';' follows the '}' of an object, an 'if' or a 'for'";
        }
        boolean afterNumber = !before.isEmpty() && Character.isDigit(before.charAt(before.length() - 1));
        return afterNumber && !word.isEmpty() ? Suggestions.didYouMean(word, Unit.symbols()) : null;
    }
}
