package io.swfscript.sfal.internal.syntax;

import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement or a declaration. */
public sealed interface Stmt {
    Span span();

    record Block(List<Stmt> statements, Span span) implements Stmt {}

    /** Of a variable or a parameter. */
    record Declaration(Type type, Word name, @Nullable Expr value, Span span) implements Stmt {}

    record Function(Type result, Word name, List<Declaration> parameters, Block body, Span span) implements Stmt {}

    record Evaluation(Expr expression, Span span) implements Stmt {}

    record Branch(Expr condition, Stmt body) {}

    record If(List<Branch> branches, @Nullable Stmt otherwise, Span span) implements Stmt {}

    record For(
            @Nullable Expr start,
            @Nullable Expr condition,
            @Nullable Expr step,
            Stmt body,
            Span span) implements Stmt {}

    /** Only a return has a value. */
    record Jump(Flow flow, @Nullable Expr value, Span span) implements Stmt {}
}
