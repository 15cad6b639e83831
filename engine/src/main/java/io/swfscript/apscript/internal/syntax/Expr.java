package io.swfscript.apscript.internal.syntax;

import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. */
public sealed interface Expr {
    Span span();

    /** Of any basic type. */
    record Literal(@Nullable Object value, Span span) implements Expr {}

    record Name(String text, Span span) implements Expr {}

    /** The sign is {@code -}, {@code !} or {@code ~}, however it was spelled. */
    record Unary(char sign, Expr operand, Span span) implements Expr {}

    record Chain(Expr first, List<Infix.Link<Operator, Expr>> links, Span span) implements Expr {
        /** The first operand alone if there are no links. */
        public static Expr of(Expr first, List<Infix.Link<Operator, Expr>> links) {
            return links.isEmpty()
                    ? first
                    : new Chain(
                            first,
                            links,
                            first.span()
                                    .to(links.get(links.size() - 1).operand().span()));
        }
    }

    /** Values in square brackets. */
    record ArrayLiteral(List<Expr> elements, Span span) implements Expr {}

    record Member(Expr target, Word name, Span span) implements Expr {}

    record Index(Expr target, Expr index, Span span) implements Expr {}

    record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {}
}
