package io.swfscript.cdef.internal.syntax;

import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.IntOperator;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument or a part of one. */
public sealed interface Expr {
    Span span();

    record Literal(int value, Span span) implements Expr {}

    record Name(String text, Span span) implements Expr {}

    record Negation(Expr operand, Span span) implements Expr {}

    record Not(Expr operand, Span span) implements Expr {}

    record Chain(Expr first, List<Infix.Link<IntOperator, Expr>> links, Span span) implements Expr {}

    /** {@code &(x, y)} */
    record Point(Expr x, Expr y, Span span) implements Expr {}

    /** {@code ->(from, to, step)} */
    record Range(Expr from, Expr to, @Nullable Expr step, Span span) implements Expr {}

    /** {@code #Name} */
    record NamedColor(Word name, Span span) implements Expr {}

    /** {@code #(r, g, b)}, or {@code #(value)} for a color of the host's. */
    record MixedColor(List<Expr> parts, Span span) implements Expr {}

    // The rest reach into the host's objects.

    record Member(Expr target, String name, Span span) implements Expr {}

    record Index(Expr target, Expr index, Span span) implements Expr {}

    record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {}
}
