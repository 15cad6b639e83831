package io.swfscript.cdef.internal.syntax;

import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Stmt {
    Span span();

    /** A whole program. */
    record Document(Word name, Expr size, Expr background, Block body) {}

    record Block(List<Stmt> statements, Span span) implements Stmt {}

    /** A Glyph or a Path. */
    record Definition(boolean isPath, Word name, Block body, Span span) implements Stmt {}

    record Order(Command command, List<Expr> arguments, Span span) implements Stmt {}

    /** {@code name[];} */
    record Copy(Word name, Span span) implements Stmt {}

    /** A call of the host. */
    record Evaluation(Expr.Call call, Span span) implements Stmt {}

    record Branch(Expr condition, Block body) {}

    record If(List<Branch> branches, @Nullable Block otherwise, Span span) implements Stmt {}

    record For(Word counter, Expr range, Block body, Span span) implements Stmt {}

    record Jump(Flow flow, Span span) implements Stmt {}
}
