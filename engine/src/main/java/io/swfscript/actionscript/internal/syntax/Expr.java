package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.source.Span;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The expressions. Runs of operators that group to the left are flat, so a long sum is not deep. */
public sealed interface Expr extends Node {
    /** The two values that are no value. */
    enum Nothing {
        NULL,
        UNDEFINED
    }

    /** A Double, String, Boolean or {@link Nothing}. */
    record Literal(Object value, Span span) implements Expr {}

    /** A variable, a Flash 4 path, {@code this} or {@code super}. */
    record Name(String text, Span span) implements Expr {}

    /** The script's {@code ${...}} of that number. */
    record Template(int index, Span span) implements Expr {}

    record ArrayLiteral(List<Expr> elements, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            elements.forEach(visitor);
        }
    }

    /** Keys and values take turns. */
    record ObjectLiteral(List<Expr> keysAndValues, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            keysAndValues.forEach(visitor);
        }
    }

    /** Its body is a scope of its own, and so is not among its parts. */
    record Function(@Nullable String name, List<String> parameters, List<Stmt> body, Span span) implements Expr {}

    /** {@code target.key} or {@code target[key]} */
    record Member(Expr target, Expr key, Span span) implements Expr {
        public static Member of(Expr target, String name, Span span) {
            return new Member(target, new Literal(name, span), span);
        }

        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, target, key);
        }
    }

    /** A call, with or without {@code new}. */
    record Call(boolean constructs, Expr callee, List<Expr> arguments, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(callee);
            arguments.forEach(visitor);
        }
    }

    record Unary(Prefix operator, Expr operand, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(operand);
        }
    }

    /** {@code ++} or {@code --}, before or after its target. */
    record Update(Expr target, boolean increments, boolean postfix, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(target);
        }
    }

    /** Each operation applies to the result of all before it. */
    record Chain(Expr first, List<Operation> operations, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(first);
            operations.forEach(operation -> visitor.accept(operation.operand()));
        }
    }

    /** A step of a {@link Chain}. The span is the operator's. */
    record Operation(Operator operator, Expr operand, Span span) {}

    /** Operands with {@code &&} between them all, or {@code ||}. */
    record Logical(boolean and, List<Expr> operands, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            operands.forEach(visitor);
        }
    }

    record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, condition, then, otherwise);
        }
    }

    /** A plain assignment has no operator. */
    record Assign(Expr target, @Nullable Operator operator, Expr value, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, target, value);
        }
    }

    /** The comma operator. */
    record Sequence(List<Expr> parts, Span span) implements Expr {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            parts.forEach(visitor);
        }
    }

    /** The text of {@code a.b.c}; null for any other expression. */
    static @Nullable String pathOf(Expr expr) {
        if (expr instanceof Member member
                && member.key() instanceof Literal key
                && key.value() instanceof String name) {
            String target = pathOf(member.target());
            return target == null || name.isEmpty() || !isName(name) ? null : target + "." + name;
        }
        return expr instanceof Name name ? name.text() : null;
    }

    private static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isJavaIdentifierPart(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The members that the dotted {@code path} names, from {@code root}. */
    static Expr members(Expr root, String path) {
        Expr result = root;
        for (String name : StringUtils.split(path, '.')) {
            result = Member.of(result, name, root.span());
        }
        return result;
    }
}
