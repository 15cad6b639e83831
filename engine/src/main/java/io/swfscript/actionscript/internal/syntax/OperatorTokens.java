package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Spellings;
import org.jspecify.annotations.Nullable;

/** Reads operators. The ones that are words stay free for use as names wherever they cannot be operators. */
final class OperatorTokens {
    /** An operator between operands. An assignment or a conditional has none of its own, unless it is compound. */
    record Infix(@Nullable Operator operator, int precedence, int length) {}

    private static final Spellings<Infix> INFIXES = new Spellings<>();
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
        add("=", null, Operator.ASSIGNMENT);
        add(":=", null, Operator.ASSIGNMENT);
        add("?", null, Operator.CONDITIONAL);
        for (Operator operator : Operator.values()) {
            for (String spelling : operator.spellings()) {
                add(spelling, operator, operator.precedence);
                if (operator.assigns()) {
                    add(spelling + "=", operator, Operator.ASSIGNMENT);
                }
            }
        }
    }

    private OperatorTokens() {}

    private static void add(String spelling, @Nullable Operator operator, int precedence) {
        INFIXES.add(spelling, new Infix(operator, precedence, spelling.length()));
    }

    static @Nullable Infix infix(ParseInput input, int start) {
        Spellings.Entry<Infix> found = INFIXES.find(input, start);
        return found == null || startsStatement(input, start, found) ? null : found.meaning();
    }

    /** Whether it is rather the start of the next line's {@code ++i}, {@code add(1)} or {@code as = 2}. */
    private static boolean startsStatement(ParseInput input, int start, Spellings.Entry<Infix> found) {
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

    static Spellings.@Nullable Entry<Prefix> prefix(ParseInput input, int start) {
        Spellings.Entry<Prefix> found = PREFIXES.find(input, start);
        boolean isName = found != null
                && found.spelling().equals("not")
                && "=.,;:)]}".indexOf(Tokens.afterWord(input, start)) >= 0;
        return isName ? null : found;
    }

    /** Whether {@code ++} or {@code --} stands there, and belongs to what is before it. */
    static boolean isPostfix(ParseInput input, int start) {
        char first = input.at(start);
        return (first == '+' || first == '-') && input.at(start + 1) == first && !Tokens.startsLine(input, start);
    }
}
