package io.swfscript.asl.internal.syntax;

import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement, a declaration or a directive. */
public sealed interface Stmt {
    Span span();

    record Directive(Expr.Name name, List<Expr> arguments, Span span) implements Stmt {}

    /** A declared name. Only an array has a size. */
    record Declarator(Expr.Variable name, @Nullable Expr size) {}

    record Declaration(Expr.Name type, List<Declarator> declarators, Span span) implements Stmt {}

    record Parameter(Expr.Name type, Declarator declarator) {}

    record Function(Expr.Name type, Expr.Variable name, List<Parameter> parameters, Block body, Span span)
            implements Stmt {}

    record Evaluation(Expr expression, Span span) implements Stmt {}

    record Block(List<Stmt> statements, Span span) implements Stmt {}

    record Branch(Expr condition, Stmt body) {}

    /** An {@code if} with all its {@code else if}s. */
    record If(List<Branch> branches, @Nullable Stmt otherwise, Span span) implements Stmt {}

    /** A {@code while}, a {@code do} or C's {@code for}. Without a condition it goes on for ever. */
    record Loop(
            @Nullable Expr start,
            @Nullable Expr condition,
            @Nullable Expr step,
            boolean testsFirst,
            Stmt body,
            Span span)
            implements Stmt {}

    /** {@code for $i = from to limit step step do}. */
    record Count(
            Expr.Variable counter,
            Expr from,
            Expr limit,
            @Nullable Expr step,
            Stmt body,
            Span span) implements Stmt {}

    /** A break or a continue. */
    record Jump(boolean breaks, Span span) implements Stmt {}

    record Return(@Nullable Expr value, Span span) implements Stmt {}
}
