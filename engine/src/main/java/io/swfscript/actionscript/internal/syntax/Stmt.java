package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.internal.source.Span;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The statements. */
public sealed interface Stmt extends Node {
    @Override
    default boolean isStatement() {
        return true;
    }

    /** Statements in braces, those of an included file, or none. */
    record Block(List<Stmt> statements, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            statements.forEach(visitor);
        }
    }

    record Evaluate(Expr expression, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(expression);
        }
    }

    /** One variable of a {@code var}. */
    record Var(Expr.Name name, @Nullable Expr value, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, value);
        }
    }

    record FunctionDeclaration(String name, Expr.Function function, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(function);
        }
    }

    /** An {@code if} with all its {@code else if}s. A last {@code else} has no test. */
    record If(List<Branch> branches, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            branches.forEach(branch -> Node.visit(visitor, branch.test(), branch.body()));
        }
    }

    /** The {@code default} has no test. */
    record Switch(Expr value, List<Branch> cases, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(value);
            cases.forEach(branch -> Node.visit(visitor, branch.test(), branch.body()));
        }
    }

    /** A part of an {@link If} or a {@link Switch}. */
    record Branch(@Nullable Expr test, Stmt body) {}

    /** A {@code for}, a {@code while}, or a {@code do}, which does not test first. */
    record Loop(
            @Nullable Stmt start,
            @Nullable Expr test,
            @Nullable Expr update,
            boolean testsFirst,
            Stmt body,
            Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, start, test, update, body);
        }
    }

    /** The target's {@code var}, if it has one, is the declaration. */
    record ForIn(@Nullable Var declaration, Expr target, Expr object, Stmt body, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, declaration, target, object, body);
        }
    }

    record Labelled(String label, Stmt body, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(body);
        }
    }

    /** A break or a continue statement. */
    record Jump(boolean continues, @Nullable String label, Span span) implements Stmt {}

    record Return(@Nullable Expr value, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, value);
        }
    }

    record Throw(Expr value, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(value);
        }
    }

    record Try(Stmt body, List<Catch> catches, @Nullable Stmt finalizer, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            visitor.accept(body);
            catches.forEach(visitor);
            Node.visit(visitor, finalizer);
        }
    }

    /** A part of a {@link Try}. Without a type it takes anything. */
    record Catch(String name, @Nullable Expr type, Stmt body, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, type, body);
        }
    }

    /** A keyword, a value in brackets, and a body that the value governs. */
    record Governed(Governor governor, Expr value, Stmt body, Span span) implements Stmt {
        @Override
        public void forEachPart(Consumer<Node> visitor) {
            Node.visit(visitor, value, body);
        }
    }

    /** The keyword of a {@link Governed}. */
    enum Governor {
        WITH,
        TELL_TARGET,
        IF_FRAME_LOADED
    }
}
