package io.swfscript.sswf.internal.syntax;

import io.swfscript.engine.internal.peg.Lexicon;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.source.Suggestions;
import org.jspecify.annotations.Nullable;

/** SSWF's white space, its three kinds of comment, and advice for habits from other languages. */
final class SswfLexicon implements Lexicon {
    @Override
    public int skipTrivia(ParseInput input, int offset) {
        int at = Scanning.skipSpaceAndComments(input, offset);
        while (input.at(at) == '(' && input.at(at + 1) == '*') {
            at = Scanning.skipSpaceAndComments(input, Scanning.commentEnd(input, at, "*)"));
        }
        return at;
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
