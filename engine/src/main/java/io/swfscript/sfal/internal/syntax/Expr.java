package io.swfscript.sfal.internal.syntax;

import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.IntOperator;
import io.swfscript.engine.internal.source.Span;
import java.util.List;

/** An expression. */
public sealed interface Expr {
    Span span();

    /** An Integer or a String. A color is an Integer too. */
    record Literal(Object value, Span span) implements Expr {}

    record Name(String text, Span span) implements Expr {}

    /** A minus sign or a negation. */
    record Unary(boolean minus, Expr operand, Span span) implements Expr {}

    record Chain(Expr first, List<Infix.Link<IntOperator, Expr>> links, Span span) implements Expr {}

    record Assignment(Expr target, Expr value, Span span) implements Expr {}

    /** {@code circle(...)}, {@code rect(...)} or {@code textfield(...)}. */
    record Creation(Type.Kind kind, List<Expr> arguments, Span span) implements Expr {}

    record Member(Expr target, Word name, Span span) implements Expr {}

    record Index(Expr target, Expr index, Span span) implements Expr {}

    record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {}
}
