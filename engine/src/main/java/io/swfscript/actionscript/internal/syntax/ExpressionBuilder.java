package io.swfscript.actionscript.internal.syntax;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes expressions of what {@link ExpressionGrammar} captures, grouping operators by their precedence. */
final class ExpressionBuilder {
    /** Values or parameters in round brackets. */
    record Arguments(List<Expr> values, Span span) {
        List<String> names() {
            return values.stream().map(name -> ((Expr.Name) name).text()).toList();
        }
    }

    /** A key after a dot or in square brackets. */
    record Selector(Expr key, Span span) {}

    private ExpressionBuilder() {}

    static Expr sequence(Captures parts) {
        return new Expr.Sequence(parts.all(Expr.class), parts.span());
    }

    static Object arguments(Captures parts) {
        return new Arguments(parts.all(Expr.class), parts.span());
    }

    static Object selector(Captures parts) {
        return new Selector(parts.next(Expr.class), parts.span());
    }

    static Expr array(Captures parts) {
        return new Expr.ArrayLiteral(parts.all(Expr.class), parts.span());
    }

    static Expr object(Captures parts) {
        return new Expr.ObjectLiteral(parts.all(Expr.class), parts.span());
    }

    static Expr.Function function(Captures parts) {
        Expr.Name name = parts.optional(Expr.Name.class);
        return new Expr.Function(
                name == null ? null : name.text(),
                parts.next(Arguments.class).names(),
                parts.next(Stmt.Block.class).statements(),
                parts.span());
    }

    static Expr operations(Captures parts) {
        return climb(parts, Operator.ASSIGNMENT, 0);
    }

    /** An operand with all the operations after it that bind at least as tightly as {@code loosest}. */
    private static Expr climb(Captures parts, int loosest, int depth) {
        parts.checkDepth(depth);
        Expr left = unary(parts);
        for (OperatorTokens.Infix infix; (infix = infixOf(parts, loosest)) != null; ) {
            Operator operator = infix.operator();
            if (operator == Operator.AND || operator == Operator.OR) {
                left = logical(left, operator, parts, depth);
            } else if (infix.precedence() > Operator.CONDITIONAL) {
                left = chain(left, parts, Math.max(loosest, Operator.CONDITIONAL + 1), depth);
            } else {
                parts.next(OperatorTokens.Infix.class);
                Expr then = infix.precedence() == Operator.CONDITIONAL ? parts.next(Expr.class) : null;
                Expr last = climb(parts, Operator.ASSIGNMENT, depth + 1);
                Span span = left.span().to(last.span());
                left = then == null
                        ? new Expr.Assign(target(left), operator, last, span)
                        : new Expr.Conditional(left, then, last, span);
            }
            depth += operator == Operator.OLD_AND || operator == Operator.OLD_OR ? 1 : 0;
        }
        return left;
    }

    private static OperatorTokens.@Nullable Infix infixOf(Captures parts, int loosest) {
        OperatorTokens.Infix infix = parts.peek(OperatorTokens.Infix.class);
        return infix != null && infix.precedence() >= loosest ? infix : null;
    }

    private static Expr logical(Expr first, Operator operator, Captures parts, int depth) {
        List<Expr> operands = new ArrayList<>(List.of(first));
        for (OperatorTokens.Infix infix;
                (infix = infixOf(parts, operator.precedence)) != null && infix.operator() == operator; ) {
            parts.next(OperatorTokens.Infix.class);
            operands.add(climb(parts, operator.precedence + 1, depth + 1));
        }
        return new Expr.Logical(
                operator == Operator.AND,
                List.copyOf(operands),
                first.span().to(operands.get(operands.size() - 1).span()));
    }

    private static Expr chain(Expr start, Captures parts, int loosest, int depth) {
        Expr first = start;
        Span last = start.span();
        List<Expr.Operation> operations = new ArrayList<>(2);
        for (OperatorTokens.Infix infix;
                (infix = infixOf(parts, loosest)) != null
                        && infix.operator() != Operator.AND
                        && infix.operator() != Operator.OR; ) {
            Operator operator =
                    requireNonNull(parts.next(OperatorTokens.Infix.class).operator());
            Expr operand = climb(parts, operator.precedence + (operator == Operator.POWER ? 0 : 1), depth + 1);
            last = operand.span();
            Expr folded = operations.isEmpty() ? Folding.binary(first, operator, operand) : null;
            if (folded != null) {
                first = folded;
            } else {
                operations.add(new Expr.Operation(operator, operand, infix.span()));
            }
        }
        return operations.isEmpty()
                ? first
                : new Expr.Chain(first, operations, start.span().to(last));
    }

    private static Expr unary(Captures parts) {
        OperatorTokens.Before prefix = parts.peek(OperatorTokens.Before.class);
        if (prefix == null || prefix.operator() == Prefix.NEW) {
            Expr operand = member(parts, true);
            OperatorTokens.After suffix = parts.optional(OperatorTokens.After.class);
            if (suffix != null && parts.hasNext(Object.class) && !parts.hasNext(OperatorTokens.Infix.class)) {
                throw new ScriptError(
                        suffix.span(),
                        "expected an operator or ';' after '" + suffix.span().quote() + "'");
            }
            return suffix == null
                    ? operand
                    : new Expr.Update(
                            target(operand),
                            suffix.increments(),
                            true,
                            operand.span().to(suffix.span()));
        }
        Prefix operator = parts.next(OperatorTokens.Before.class).operator();
        Expr operand = unary(parts);
        Span span = prefix.span().to(operand.span());
        return operator == Prefix.INCREMENT || operator == Prefix.DECREMENT
                ? new Expr.Update(target(operand), operator == Prefix.INCREMENT, false, span)
                : Folding.unary(operator, operand, span);
    }

    /** A primary with its selectors, and with its calls unless a {@code new} is waiting for the first arguments. */
    private static Expr member(Captures parts, boolean calls) {
        Expr result = parts.hasNext(OperatorTokens.Before.class) ? construction(parts) : parts.next(Expr.class);
        boolean mayBePackage =
                result instanceof Expr.Name name && !name.text().equals("this") && !mention(name.text(), name, parts);
        for (int steps = 1; parts.hasNext(Selector.class) || (calls && parts.hasNext(Arguments.class)); steps++) {
            parts.checkDepth(steps);
            Selector selector = parts.optional(Selector.class);
            if (selector == null) {
                Arguments arguments = parts.next(Arguments.class);
                result = new Expr.Call(
                        false, result, arguments.values(), result.span().to(arguments.span()));
            } else {
                result = new Expr.Member(result, selector.key(), result.span().to(selector.span()));
            }
            mayBePackage = mayBePackage
                    && selector != null
                    && selector.key() instanceof Expr.Literal key
                    && key.value() instanceof String name
                    && !mention(name, result, parts);
        }
        return result;
    }

    /** Notes {@code path} if its last name is capitalized as that of a class is. */
    private static boolean mention(String lastName, Expr path, Captures parts) {
        boolean capitalized = !lastName.isEmpty() && Character.isUpperCase(lastName.charAt(0));
        if (capitalized) {
            mention(path, parts);
        }
        return capitalized;
    }

    private static void mention(Expr path, Captures parts) {
        String text = Expr.pathOf(path);
        if (text != null && !text.startsWith("_") && !text.startsWith("this.")) {
            Reading.of(parts.input()).mentions.add(text);
        }
    }

    private static Expr construction(Captures parts) {
        OperatorTokens.Before prefix = parts.next(OperatorTokens.Before.class);
        if (prefix.operator() != Prefix.NEW) {
            throw new ScriptError(
                    prefix.span(),
                    "expected a class after 'new', found '" + prefix.span().quote() + "'");
        }
        Expr callee = member(parts, false);
        mention(callee, parts);
        Arguments arguments = parts.optional(Arguments.class);
        return new Expr.Call(
                true,
                callee,
                arguments == null ? List.of() : arguments.values(),
                prefix.span().to(arguments == null ? callee.span() : arguments.span()));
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
