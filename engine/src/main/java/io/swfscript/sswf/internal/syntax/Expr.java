package io.swfscript.sswf.internal.syntax;

import io.swfscript.actionscript.internal.ActionScript;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The syntax tree. A script is a list of {@link Entry entries}, and all within them is an expression. */
public sealed interface Expr {
    Span span();

    /** The expressions directly within this one that are evaluated in the same object. */
    default List<Expr> parts() {
        return List.of();
    }

    private static List<Expr> valuesOf(List<Entry> entries) {
        return entries.stream().flatMap(entry -> entry.values().stream()).toList();
    }

    private static List<Expr> join(List<Expr> first, List<Expr> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** An Integer, Double, String or Boolean. */
    record Literal(Object value, Span span) implements Expr {}

    record Name(String text, Span span) implements Expr {
        public String key() {
            return Words.nameKey(text);
        }
    }

    /** {@code $(parts)} */
    record ComputedName(@Override List<Expr> parts, Span span) implements Expr {}

    /** {@code target.name}, where the name is a {@link Name} or a {@link ComputedName}. */
    record Member(Expr target, Expr name, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(target, name);
        }
    }

    /** {@code target[selectors]} */
    record Index(Expr target, List<Expr> selectors, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return join(List.of(target), selectors);
        }
    }

    /** {@code name(arguments)} or {@code target.name(arguments)} */
    record Call(@Nullable Expr target, Name name, List<Expr> arguments, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return target == null ? arguments : join(List.of(target), arguments);
        }
    }

    record WithUnit(Expr operand, Unit unit, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(operand);
        }
    }

    /** Entries in round brackets, or in braces with no keyword. They belong to the enclosing object. */
    record Group(List<Entry> entries, boolean braces, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return valuesOf(entries);
        }

        /** The values, if this is no more than {@code (a, b, c)}; else null. */
        public @Nullable List<Expr> plainValues() {
            return !braces && entries.size() == 1 && entries.get(0).label() == null
                    ? entries.get(0).values()
                    : null;
        }
    }

    /** One of {@code + - ! ~} before an operand. */
    record Unary(char operator, Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(operand);
        }
    }

    /** Operands with operators of one precedence between them. It is flat, so a long sum is not deep. */
    record Chain(@Override List<Expr> parts, List<Infix> operators, Span span) implements Expr {}

    /** An operator of a {@link Chain}. */
    record Infix(Operator operator, Span span) {}

    /** {@code condition ? then : otherwise} */
    record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(condition, then, otherwise);
        }
    }

    record Assignment(Name name, Expr value, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(value);
        }
    }

    /** An {@code if} with all its {@code else}s. */
    record If(List<Branch> branches, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return branches.stream()
                    .flatMap(branch -> Stream.concat(Stream.ofNullable(branch.condition()), Stream.of(branch.body())))
                    .toList();
        }
    }

    /** A branch of an {@link If}. The last {@code else} has no condition. */
    record Branch(@Nullable Expr condition, Group body) {}

    /** {@code for (variable = first; condition; next) body} */
    record For(Name variable, Expr first, Expr condition, Expr next, Group body, Span span) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(first, condition, next, body);
        }
    }

    /** The body of an {@code action script}. The parts are its templates. */
    record Script(ActionScript script, @Override List<Expr> parts, Span span) implements Expr {}

    /** {@code keyword "name" { entries }}. The {@code head} is the keyword and the name. */
    record ObjectLiteral(Keyword keyword, @Nullable Name name, List<Entry> entries, Span head, Span span)
            implements Expr {}
}
