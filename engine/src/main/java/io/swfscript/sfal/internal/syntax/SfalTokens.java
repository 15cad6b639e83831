package io.swfscript.sfal.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.token;

import io.swfscript.engine.internal.peg.Lexicon;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.IntOperator;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.text.CssColors;
import io.swfscript.swf.type.Color;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** SFAL's names and constants. */
final class SfalTokens implements Lexicon {
    private static final int LONGEST_NAME = 128;

    static final Map<String, Type.Kind> TYPES = EnumSet.range(Type.Kind.VOID, Type.Kind.TEXTFIELD).stream()
            .collect(Collectors.toMap(kind -> Type.of(kind).toString(), kind -> kind));

    private static final Set<String> COLORS =
            Set.of("BLACK", "BLUE", "BROWN", "GRAY", "GREEN", "ORANGE", "PURPLE", "RED", "WHITE", "YELLOW");
    private static final Set<String> KEYWORDS = Stream.of(
                    TYPES.keySet(), COLORS, Set.of("break", "continue", "else", "for", "if", "return"))
            .flatMap(Set::stream)
            .collect(Collectors.toSet());

    static final Rule NAME = node(
            parts -> {
                Word name = parts.next(Word.class);
                if (name.text().length() > LONGEST_NAME) {
                    throw new ScriptError(name.span(), "a name has at most " + LONGEST_NAME + " characters");
                }
                return name;
            },
            Word.except(KEYWORDS));

    /** Captures its {@link Type.Kind}. */
    static final Rule TYPE_WORD = token((input, start) -> {
        String word = Scanning.wordAt(input, start);
        return TYPES.containsKey(word) ? new Token.Match(start + word.length(), TYPES.get(word)) : null;
    });

    static final Rule NUMBER = token(SfalTokens::numberAt);
    static final Rule CONSTANT = firstOf(NUMBER, token(SfalTokens::stringAt), token(SfalTokens::colorAt));

    private static Token.@Nullable Match numberAt(ParseInput input, int start) {
        int digits = input.at(start) == '-' ? start + 1 : start;
        int end = Scanning.digitsEnd(input, digits, 10);
        if (end == digits) {
            return null;
        }
        Span span = input.span(start, Scanning.decimalEnd(input, digits));
        if (span.end() > end) {
            throw new ScriptError(span, "SFAL has only whole numbers");
        }
        Scanning.checkNumberEnd(input, digits, end);
        if (input.at(digits) == '0' && end > digits + 1) {
            throw new ScriptError(span, "a number does not start with 0");
        }
        return literal(IntOperator.fit(Double.parseDouble(input.text().substring(start, end)), span), span);
    }

    /** A backslash is a character like any other. Two quotes stand for one. */
    private static Token.@Nullable Match stringAt(ParseInput input, int start) {
        if (input.at(start) != '"') {
            return null;
        }
        int at = start + 1;
        while (input.at(at) != '"' || input.at(at + 1) == '"') {
            if (input.isEnd(at) || input.at(at) == '\n') {
                throw new ScriptError(input.span(start, start + 1), "this string is never closed")
                        .hint("end it with \" on the same line");
            }
            at += input.at(at) == '"' ? 2 : 1;
        }
        return literal(input.text().substring(start + 1, at).replace("\"\"", "\""), input.span(start, at + 1));
    }

    private static Token.@Nullable Match colorAt(ParseInput input, int start) {
        String word = Scanning.wordAt(input, start);
        Color color = COLORS.contains(word) ? CssColors.parse(word) : null;
        return color == null
                ? null
                : literal(
                        (color.red() << 16) | (color.green() << 8) | color.blue(),
                        input.span(start, start + word.length()));
    }

    private static Token.Match literal(Object value, Span span) {
        return new Token.Match(span.end(), new Expr.Literal(value, span));
    }

    @Override
    public int skipTrivia(ParseInput input, int offset) {
        return Scanning.skipSpaceAndComments(input, offset);
    }

    @Override
    public @Nullable String hint(ParseInput input, int offset) {
        return switch (input.at(offset)) {
            case '%' -> "SFAL has no remainder; write a - a / b * b";
            case '+', '=' -> "to count up, write i = i + 1";
            default -> Word.hintIfReserved(input, offset, KEYWORDS);
        };
    }
}
