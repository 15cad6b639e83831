package io.swfscript.apscript.internal.syntax;

import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement or a declaration. */
public sealed interface Stmt {
    Span span();

    /** How long a variable lasts. */
    enum Storage {
        PLAIN,
        GLOBAL,
        STATIC,
        PERSISTENT
    }

    /** What a variable holds if it is declared without a value. */
    enum Blank {
        NULL,
        ARRAY,
        MAP
    }

    record Block(List<Stmt> statements, Span span) implements Stmt {}

    /** Only an array has a {@code size}. */
    record Declaration(
            Storage storage,
            Expr.Name name,
            Blank blank,
            @Nullable Expr size,
            @Nullable Expr value,
            Span span) implements Stmt {}

    record Function(boolean hasValue, Word name, List<Expr.Name> parameters, Stmt body, Span span) implements Stmt {}

    record Assignment(Expr target, Expr value, Span span) implements Stmt {}

    record Evaluation(Expr.Call call, Span span) implements Stmt {}

    record Branch(Expr condition, Stmt body) {}

    record If(List<Branch> branches, @Nullable Stmt otherwise, Span span) implements Stmt {}

    /** A while, a do or a repeat. */
    record Loop(Expr condition, boolean testsFirst, Stmt body, Span span) implements Stmt {}

    /** A foreach goes through indices, and a forall through values. */
    record Each(boolean indices, Expr.Name variable, Expr source, Stmt body, Span span) implements Stmt {}

    /** Only a return has a value. */
    record Jump(Flow flow, @Nullable Expr value, Span span) implements Stmt {}

    /** A piece of a page: its own text, or a value to be escaped. */
    record Output(Expr value, boolean escaped, Span span) implements Stmt {}
}
