package io.swfscript.asl.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.token;
import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.peg.Lexicon;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** ASL's names and literals. */
final class AslTokens implements Lexicon {
    static final Set<String> KEYWORDS =
            Set.of("if", "else", "while", "do", "until", "for", "to", "step", "break", "continue", "return");

    static final Rule VARIABLE = token((input, start) -> {
        if (input.at(start) != '$') {
            return null;
        }
        String word = Scanning.wordAt(input, start);
        if (word.length() == 1) {
            throw new ScriptError(input.span(start, start + 1), "a name must follow '$' at once");
        }
        return new Token.Match(
                start + word.length(), new Expr.Variable(word.substring(1), input.span(start, start + word.length())));
    });

    /** Any word without a dollar sign. */
    static final Rule WORD = token(AslTokens::wordAt);

    static final Rule NAME =
            token((input, start) -> KEYWORDS.contains(Scanning.wordAt(input, start)) ? null : wordAt(input, start));
    static final Rule NUMBER = token(AslTokens::numberAt);

    static final Rule STRING = token((input, start) -> {
        if (input.at(start) != '"') {
            return null;
        }
        Token.Match quoted = Scanning.quoted(input, start);
        return new Token.Match(
                quoted.end(),
                new Expr.StringLiteral((String) requireNonNull(quoted.value()), input.span(start, quoted.end())));
    });

    private static final long LARGEST_WORD = 0xFFFFFFFFL;

    private static Token.@Nullable Match wordAt(ParseInput input, int start) {
        String word = Scanning.wordAt(input, start);
        return word.isEmpty() || word.startsWith("$")
                ? null
                : new Token.Match(start + word.length(), new Expr.Name(word, input.span(start, start + word.length())));
    }

    private static Token.@Nullable Match numberAt(ParseInput input, int start) {
        if (!Scanning.startsNumber(input, start)) {
            return null;
        }
        boolean hexadecimal = Scanning.startsHexadecimal(input, start);
        int end = hexadecimal ? Scanning.digitsEnd(input, start + 2, 16) : Scanning.decimalEnd(input, start);
        Scanning.checkNumberEnd(input, start, end);
        Span span = input.span(start, end);
        String digits = input.text().substring(start, end);
        if (!hexadecimal && end > Scanning.digitsEnd(input, start, 10)) {
            float value = Float.parseFloat(digits);
            if (Float.isInfinite(value)) {
                throw new ScriptError(span, span.quote() + " is too large for a float");
            }
            return new Token.Match(end, new Expr.FloatLiteral(value, span));
        }
        double value = Double.parseDouble(hexadecimal ? digits + "p0" : digits);
        if (value > LARGEST_WORD) {
            throw new ScriptError(span, span.quote() + " is too large for an int");
        }
        return new Token.Match(end, new Expr.IntLiteral(hexadecimal ? (int) (long) value : (long) value, span));
    }

    @Override
    public int skipTrivia(ParseInput input, int offset) {
        return Scanning.skipSpaceAndComments(input, offset);
    }

    @Override
    public @Nullable String hint(ParseInput input, int offset) {
        return switch (input.at(offset)) {
            case '?' -> "ASL has no ?: operator; use if and else";
            case '\'' -> "a string stands in double quotes";
            case '=' ->
                offset > 0 && "+-*/%&|^<>".indexOf(input.at(offset - 1)) >= 0
                        ? "ASL has no compound assignment; write $a = $a + 1"
                        : null;
            default -> null;
        };
    }
}
