package io.swfscript.sswf.internal.syntax;

import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Makes the syntax tree of what the rules of {@link SswfGrammar} capture. Each method bears the name of its rule. */
final class TreeBuilder {
    private record Arguments(List<Expr> values, Span span) {}

    private record Selectors(List<Expr> values, Span span) {}

    private TreeBuilder() {}

    static Entry entry(Captures parts) {
        return new Entry(parts.optional(Entry.Label.class), parts.all(Expr.class), parts.span());
    }

    static Expr braces(Captures parts) {
        return new Expr.Group(parts.all(Entry.class), true, parts.span());
    }

    static Expr brackets(Captures parts) {
        List<Entry> entries = parts.all(Entry.class);
        if (entries.isEmpty()) {
            throw new ScriptError(parts.span(), "expected a value between the brackets");
        }
        return new Expr.Group(entries, false, parts.span());
    }

    /** As in C, values with commas between them come to the last one. */
    static Expr lastOfValues(Captures parts) {
        List<Expr> values = parts.all(Expr.class);
        return values.size() == 1
                ? values.get(0)
                : new Expr.Group(List.of(new Entry(null, values, parts.span())), false, parts.span());
    }

    static Expr object(Captures parts) {
        WordTokens.Head head = parts.next(WordTokens.Head.class);
        Expr.Literal name = parts.optional(Expr.Literal.class);
        Expr.Group body = parts.optional(Expr.Group.class);
        return new Expr.ObjectLiteral(
                head.keyword(),
                name == null ? null : new Expr.Name((String) name.value(), name.span()),
                body == null ? List.of() : body.entries(),
                name == null ? head.span() : head.span().to(name.span()),
                parts.span());
    }

    static Expr.Branch branch(Captures parts) {
        return new Expr.Branch(parts.next(Expr.class), parts.next(Expr.Group.class));
    }

    static Expr ifElse(Captures parts) {
        List<Expr.Branch> branches = new ArrayList<>(parts.all(Expr.Branch.class));
        Expr.Group otherwise = parts.optional(Expr.Group.class);
        if (otherwise != null) {
            if (parts.hasNext(Object.class)) {
                int next = parts.input().tokenStart(otherwise.span().end());
                throw new ScriptError(
                        parts.input().span(next, next + "else".length()), "this 'if' already has its last 'else'");
            }
            branches.add(new Expr.Branch(null, otherwise));
        }
        return new Expr.If(List.copyOf(branches), parts.span());
    }

    static Expr forLoop(Captures parts) {
        return new Expr.For(
                parts.next(Expr.Name.class),
                parts.next(Expr.class),
                parts.next(Expr.class),
                parts.next(Expr.class),
                parts.next(Expr.Group.class),
                parts.span());
    }

    static Expr assignment(Captures parts) {
        return new Expr.Assignment(parts.next(Expr.Name.class), parts.next(Expr.class), parts.span());
    }

    static Object arguments(Captures parts) {
        return new Arguments(parts.all(Expr.class), parts.span());
    }

    static Object selectors(Captures parts) {
        return new Selectors(parts.all(Expr.class), parts.span());
    }

    static Expr computedName(Captures parts) {
        return new Expr.ComputedName(parts.all(Expr.class), parts.span());
    }

    static Expr postfix(Captures parts) {
        Expr result = parts.next(Expr.class);
        Arguments call = parts.optional(Arguments.class);
        if (call != null) {
            if (!(result instanceof Expr.Name name)) {
                throw new ScriptError(result.span(), "'" + result.span().quote() + "' is not a function");
            }
            result = new Expr.Call(null, name, call.values(), name.span().to(call.span()));
        }
        for (int steps = 1; parts.hasNext(Object.class); steps++) {
            parts.checkDepth(steps);
            result = applyStep(result, parts);
        }
        return result;
    }

    private static Expr applyStep(Expr target, Captures parts) {
        Object step = parts.next(Object.class);
        if (step instanceof WordTokens.Suffix suffix) {
            return new Expr.WithUnit(target, suffix.unit(), target.span().to(suffix.span()));
        }
        if (step instanceof Selectors selectors) {
            return new Expr.Index(target, selectors.values(), target.span().to(selectors.span()));
        }
        Expr name = (Expr) step;
        Arguments call = parts.optional(Arguments.class);
        return call == null
                ? new Expr.Member(target, name, target.span().to(name.span()))
                : new Expr.Call(
                        target, (Expr.Name) name, call.values(), target.span().to(call.span()));
    }

    static Expr unary(Captures parts) {
        return new Expr.Unary(parts.next(Character.class), parts.next(Expr.class), parts.span());
    }

    static Expr operations(Captures parts) {
        Expr first = parts.next(Expr.class);
        if (!parts.hasNext(Expr.Infix.class)) {
            return first;
        }
        List<Expr> operands = new ArrayList<>(List.of(first));
        List<Expr.Infix> operators = new ArrayList<>();
        while (parts.hasNext(Expr.Infix.class)) {
            operators.add(parts.next(Expr.Infix.class));
            operands.add(parts.next(Expr.class));
        }
        return OperatorTokens.group(operands, operators);
    }

    /** The manual declares {@code ?:} as grouping to the left, unlike C. */
    static Expr conditional(Captures parts) {
        Expr result = parts.next(Expr.class);
        for (int steps = 1; parts.hasNext(Expr.class); steps++) {
            parts.checkDepth(steps);
            if (steps == 2) {
                parts.input()
                        .warnings()
                        .add(
                                result.span(),
                                "in SSWF, a ? b : c ? d : e means (a ? b : c) ? d : e",
                                "add brackets to say which you mean");
            }
            Expr then = parts.next(Expr.class);
            Expr otherwise = parts.next(Expr.class);
            result = new Expr.Conditional(result, then, otherwise, result.span().to(otherwise.span()));
        }
        return result;
    }
}
