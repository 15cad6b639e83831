package io.swfscript.asl.internal.syntax;

import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.source.Span;
import java.util.List;

/** An expression. */
public sealed interface Expr {
    Span span();

    /** It may be too large for an int, since a minus sign or a directive may yet make it right. */
    record IntLiteral(long value, Span span) implements Expr {}

    record FloatLiteral(float value, Span span) implements Expr {}

    record StringLiteral(String value, Span span) implements Expr {}

    /** A user's name, without its dollar sign. */
    record Variable(String name, Span span) implements Expr {}

    /** A name without a dollar sign: a built-in, a type or a member. */
    record Name(String text, Span span) implements Expr {}

    /** Two or more values in round brackets. */
    record Tuple(List<Expr> parts, Span span) implements Expr {}

    record Unary(char operator, Expr operand, Span span) implements Expr {}

    record Increment(int change, boolean prefix, Expr target, Span span) implements Expr {}

    record Chain(Expr first, List<Infix.Link<Operator, Expr>> links, Span span) implements Expr {}

    record Assignment(Expr target, Expr value, Span span) implements Expr {}

    record Member(Expr target, Name name, Span span) implements Expr {}

    record Index(Expr target, Expr index, Span span) implements Expr {}

    record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {}
}
