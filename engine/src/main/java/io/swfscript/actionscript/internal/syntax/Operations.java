package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.actionscript.internal.syntax.ExpressionGrammar.VALUE;
import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.peg.Cursor;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Token;
import org.parboiled.Rule;

/**
 * The row of operands and operators that an expression is. Nearly all tokens of a script stand in one, so it is a loop that reads them directly.
 * What is in brackets goes back to {@link ExpressionGrammar}.
 */
final class Operations {
    private static final Rule AFTER_PREFIX = Peg.nested(Peg.expect(Peg.coded(Operations::operand), VALUE));

    private Operations() {}

    static boolean read(Cursor at) {
        if (!operand(at)) {
            return false;
        }
        while (infix(at)) {
            if (!operand(at)) {
                throw at.expected(VALUE);
            }
        }
        return true;
    }

    /** All from {@code ?} to {@code :} counts as one operator. */
    private static boolean infix(Cursor at) {
        ParseInput input = at.input();
        int start = at.start();
        boolean chooses = input.at(start) == '?' && input.at(start + 1) != '<' && input.at(start + 1) != '>';
        return at.take(OperatorTokens.infix(input, start)) && (!chooses || at.match(ExpressionGrammar.FIRST_CHOICE));
    }

    private static boolean operand(Cursor at) {
        if (at.take(OperatorTokens.prefix(at.input(), at.start()))) {
            return at.match(AFTER_PREFIX);
        }
        boolean found = primary(at, at.input(), at.start());
        for (boolean more = found; more; ) {
            more = suffix(at, at.input(), at.start());
        }
        return found;
    }

    private static boolean primary(Cursor at, ParseInput input, int start) {
        return switch (input.at(start)) {
            case '(' -> at.match(ExpressionGrammar.BRACKETS);
            case '[' -> at.match(ExpressionGrammar.ARRAY);
            case '{' -> at.match(ExpressionGrammar.OBJECT);
            default ->
                Reading.wordAt(input, start).equals("function")
                        ? at.match(ExpressionGrammar.FUNCTION)
                        : at.take(Tokens.atom(input, start));
        };
    }

    private static boolean suffix(Cursor at, ParseInput input, int start) {
        return switch (input.at(start)) {
            case '.' -> !Scanning.startsNumber(input, start) && input.at(start + 1) != '.' && member(at, input, start);
            case '[' -> at.match(ExpressionGrammar.INDEX);
            case '(' -> at.match(ExpressionGrammar.ARGUMENTS);
            case '+', '-' -> at.take(OperatorTokens.postfix(input, start));
            default -> false;
        };
    }

    private static boolean member(Cursor at, ParseInput input, int dot) {
        at.take(new Token.Match(dot + 1, null));
        Token.Match key = Tokens.key(input, at.start());
        if (key == null) {
            throw at.expected("a name");
        }
        return at.take(new Token.Match(
                key.end(),
                new ExpressionBuilder.Selector(
                        (Expr.Literal) requireNonNull(key.value()), input.span(dot, key.end()))));
    }
}
