package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.actionscript.internal.syntax.ExpressionGrammar.VALUE;
import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.peg.Cursor;
import io.swfscript.engine.internal.peg.Spellings;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads operators and groups them by their precedence. What they apply to is read by {@link Operands}. */
final class Operations {
    private Operations() {}

    /** An expression, or null if none starts here. */
    static @Nullable Expr expression(Cursor at) {
        int start = at.start();
        Expr first = single(at);
        if (first == null || at.peek() != ',') {
            return first;
        }
        List<Expr> parts = new ArrayList<>(List.of(first));
        while (at.skip(',')) {
            parts.add(required(single(at), at));
        }
        return new Expr.Sequence(List.copyOf(parts), at.spanFrom(start));
    }

    /** As {@link #expression}, without the comma operator. */
    static @Nullable Expr single(Cursor at) {
        Expr first = unary(at);
        return first == null ? null : climb(first, Operator.ASSIGNMENT, at);
    }

    static Expr required(@Nullable Expr value, Cursor at) {
        if (value == null) {
            throw at.expected(VALUE);
        }
        return value;
    }

    /** {@code first} with all the operations after it that bind at least as tightly as {@code loosest}. */
    private static Expr climb(Expr first, int loosest, Cursor at) {
        Expr left = first;
        int depth = 0;
        for (OperatorTokens.Infix infix; (infix = next(loosest, at)) != null; ) {
            Operator operator = infix.operator();
            if (infix.precedence() <= Operator.CONDITIONAL) {
                take(infix, at);
                left = infix.precedence() == Operator.CONDITIONAL
                        ? conditional(left, at)
                        : assignment(left, operator, at);
            } else if (operator == Operator.AND || operator == Operator.OR) {
                left = logical(left, operator, at);
            } else {
                left = chain(left, Math.max(loosest, Operator.CONDITIONAL + 1), at);
            }
            // The old words take turns with the signs of their precedence, and each turn is a level.
            if (operator == Operator.OLD_AND || operator == Operator.OLD_OR) {
                at.checkDepth(++depth, first.span().start());
            }
        }
        return left;
    }

    private static OperatorTokens.@Nullable Infix next(int loosest, Cursor at) {
        OperatorTokens.Infix infix = OperatorTokens.infix(at.input(), at.start());
        return infix != null && infix.precedence() >= loosest ? infix : null;
    }

    private static Span take(OperatorTokens.Infix infix, Cursor at) {
        int start = at.start();
        at.takeUpTo(start + infix.length());
        return at.spanFrom(start);
    }

    private static Expr operand(int loosest, Cursor at) {
        return climb(required(unary(at), at), loosest, at);
    }

    /** For an operator that groups to the right. */
    private static Expr nestedOperand(int loosest, Cursor at) {
        at.enter();
        Expr operand = operand(loosest, at);
        at.leave();
        return operand;
    }

    private static Expr conditional(Expr condition, Cursor at) {
        Expr then = nestedOperand(Operator.ASSIGNMENT, at);
        if (!at.skip(':')) {
            throw at.expected("':'");
        }
        Expr otherwise = nestedOperand(Operator.ASSIGNMENT, at);
        return new Expr.Conditional(condition, then, otherwise, condition.span().to(otherwise.span()));
    }

    private static Expr assignment(Expr left, @Nullable Operator operator, Cursor at) {
        Expr value = nestedOperand(Operator.ASSIGNMENT, at);
        return new Expr.Assign(target(left), operator, value, left.span().to(value.span()));
    }

    private static Expr logical(Expr first, Operator operator, Cursor at) {
        List<Expr> operands = new ArrayList<>(List.of(first));
        for (OperatorTokens.Infix infix;
                (infix = next(operator.precedence, at)) != null && infix.operator() == operator; ) {
            take(infix, at);
            operands.add(operand(operator.precedence + 1, at));
        }
        return new Expr.Logical(
                operator == Operator.AND,
                List.copyOf(operands),
                first.span().to(operands.get(operands.size() - 1).span()));
    }

    private static Expr chain(Expr start, int loosest, Cursor at) {
        Expr first = start;
        Expr last = start;
        List<Expr.Operation> operations = new ArrayList<>(2);
        for (OperatorTokens.Infix infix;
                (infix = next(loosest, at)) != null
                        && infix.operator() != Operator.AND
                        && infix.operator() != Operator.OR; ) {
            Operator operator = requireNonNull(infix.operator());
            Span sign = take(infix, at);
            last = operator == Operator.POWER
                    ? nestedOperand(operator.precedence, at)
                    : operand(operator.precedence + 1, at);
            Expr folded = operations.isEmpty() ? Folding.binary(first, operator, last) : null;
            if (folded != null) {
                first = folded;
            } else {
                operations.add(new Expr.Operation(operator, last, sign));
            }
        }
        return operations.isEmpty()
                ? first
                : new Expr.Chain(first, operations, start.span().to(last.span()));
    }

    private static @Nullable Expr unary(Cursor at) {
        int start = at.start();
        Spellings.Entry<Prefix> prefix = OperatorTokens.prefix(at.input(), start);
        if (prefix == null || prefix.meaning() == Prefix.NEW) {
            Expr operand = Operands.read(prefix != null, at);
            return operand != null && OperatorTokens.isPostfix(at.input(), at.start()) ? postfix(operand, at) : operand;
        }
        at.takeUpTo(start + prefix.spelling().length());
        at.enter();
        Expr operand = required(unary(at), at);
        at.leave();
        Span span = at.input().span(start, operand.span().end());
        return prefix.meaning() == Prefix.INCREMENT || prefix.meaning() == Prefix.DECREMENT
                ? new Expr.Update(target(operand), prefix.meaning() == Prefix.INCREMENT, false, span)
                : Folding.unary(prefix.meaning(), operand, span);
    }

    private static Expr postfix(Expr operand, Cursor at) {
        int start = at.start();
        at.takeUpTo(start + 2);
        Span sign = at.spanFrom(start);
        if ((Operands.hasSuffix(true, at) && !Tokens.startsLine(at.input(), at.start()))
                || OperatorTokens.isPostfix(at.input(), at.start())) {
            throw new ScriptError(sign, "expected an operator or ';' after '" + sign.quote() + "'");
        }
        return new Expr.Update(
                target(operand),
                at.input().at(start) == '+',
                true,
                operand.span().to(sign));
    }

    /** Returns {@code expr} if it can be assigned to. Flash 5 let {@code eval(name)} be. */
    static Expr target(Expr expr) {
        boolean assignable = expr instanceof Expr.Member
                || (expr instanceof Expr.Name name
                        && !name.text().equals("this")
                        && !name.text().equals("super"))
                || (expr instanceof Expr.Call call
                        && !call.constructs()
                        && call.arguments().size() == 1
                        && "eval".equals(Expr.pathOf(call.callee())));
        if (!assignable) {
            throw new ScriptError(expr.span(), "'" + expr.span().quote() + "' cannot be assigned to");
        }
        return expr;
    }
}
