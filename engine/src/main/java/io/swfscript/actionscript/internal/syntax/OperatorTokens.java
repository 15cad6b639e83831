package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Spellings;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads operators. The ones that are words stay free for use as names wherever they cannot be operators. */
final class OperatorTokens {
    /** An operator between operands. An assignment or a conditional has none of its own, unless it is compound. */
    record Infix(@Nullable Operator operator, int precedence, Span span) {}

    /** An operator before its operand. */
    record Before(Prefix operator, Span span) {}

    /** {@code ++} or {@code --} after its operand. */
    record After(boolean increments, Span span) {}

    private record Meaning(@Nullable Operator operator, int precedence) {}

    private static final Spellings<Meaning> INFIXES = new Spellings<Meaning>()
            .add("=", new Meaning(null, Operator.ASSIGNMENT))
            .add(":=", new Meaning(null, Operator.ASSIGNMENT))
            .add("?", new Meaning(null, Operator.CONDITIONAL));
    private static final Spellings<Prefix> PREFIXES = new Spellings<Prefix>()
            .add("+", Prefix.PLUS)
            .add("-", Prefix.MINUS)
            .add("!", Prefix.NOT)
            .add("not", Prefix.NOT)
            .add("~", Prefix.COMPLEMENT)
            .add("typeof", Prefix.TYPE_OF)
            .add("void", Prefix.VOID)
            .add("delete", Prefix.DELETE)
            .add("++", Prefix.INCREMENT)
            .add("--", Prefix.DECREMENT)
            .add("new", Prefix.NEW);

    static {
        for (Operator operator : Operator.values()) {
            for (String spelling : operator.spellings()) {
                INFIXES.add(spelling, new Meaning(operator, operator.precedence));
                if (operator.assigns()) {
                    INFIXES.add(spelling + "=", new Meaning(operator, Operator.ASSIGNMENT));
                }
            }
        }
    }

    private OperatorTokens() {}

    static Token.@Nullable Match infix(ParseInput input, int start) {
        Spellings.Entry<Meaning> found = INFIXES.find(input, start);
        if (found == null || startsStatement(input, start, found)) {
            return null;
        }
        int end = start + found.spelling().length();
        return new Token.Match(
                end, new Infix(found.meaning().operator(), found.meaning().precedence(), input.span(start, end)));
    }

    /** Whether it is rather the start of the next line's {@code ++i}, {@code add(1)} or {@code as = 2}. */
    private static boolean startsStatement(ParseInput input, int start, Spellings.Entry<Meaning> found) {
        char first = input.at(start);
        if (first == '+' || first == '-') {
            return input.at(start + 1) == first && Tokens.startsLine(input, start);
        }
        return Character.isLetter(first)
                && Tokens.startsLine(input, start)
                && ("=.;".indexOf(Tokens.afterWord(input, start)) >= 0
                        || (found.meaning().operator() == Operator.STRING_ADD
                                && input.at(start + found.spelling().length()) == '('));
    }

    static Token.@Nullable Match prefix(ParseInput input, int start) {
        Spellings.Entry<Prefix> found = PREFIXES.find(input, start);
        if (found == null
                || (found.spelling().equals("not") && "=.,;:)]}".indexOf(Tokens.afterWord(input, start)) >= 0)) {
            return null;
        }
        int end = start + found.spelling().length();
        return new Token.Match(end, new Before(found.meaning(), input.span(start, end)));
    }

    static Token.@Nullable Match postfix(ParseInput input, int start) {
        return input.at(start + 1) == input.at(start) && !Tokens.startsLine(input, start)
                ? new Token.Match(start + 2, new After(input.at(start) == '+', input.span(start, start + 2)))
                : null;
    }
}
