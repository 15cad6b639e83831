package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.asl.internal.syntax.Stmt;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/** Takes the constants in the brackets of a directive, from left to right. */
final class DirectiveValues {
    private final Stmt.Directive directive;
    private final Iterator<Expr> values;
    private Span last;

    DirectiveValues(Stmt.Directive directive) {
        this.directive = directive;
        values = directive.arguments().iterator();
        last = directive.span();
    }

    boolean hasNext() {
        return values.hasNext();
    }

    String string(String what) {
        return next(Expr.StringLiteral.class, what + " in quotes").value();
    }

    /** A string. */
    String oneOf(List<String> choices) {
        String what = choices.stream().map(Scanning::quote).collect(Collectors.joining(" or "));
        return chosen(next(Expr.StringLiteral.class, what).value(), choices, what);
    }

    /** A name without quotes. */
    String word(List<String> choices) {
        String what = String.join(" or ", choices);
        return chosen(next(Expr.Name.class, what).text(), choices, what);
    }

    Expr.Variable variable() {
        return next(Expr.Variable.class, "a variable");
    }

    /** An Integer or a Float. */
    Number number(boolean whole) {
        String what = whole ? "a whole number" : "a number";
        Expr value = next(Expr.class, what);
        int sign = 1;
        if (value instanceof Expr.Unary unary && (unary.operator() == '-' || unary.operator() == '+')) {
            sign = unary.operator() == '-' ? -1 : 1;
            value = unary.operand();
        }
        if (value instanceof Expr.IntLiteral literal) {
            return whole
                    ? (Number) Expressions.intOf(sign * literal.value(), last)
                    : (Number) (float) (sign * literal.value());
        }
        if (value instanceof Expr.FloatLiteral literal && !whole) {
            return sign * literal.value();
        }
        throw expected(what);
    }

    /** 32 bits, with or without a sign. */
    int bits() {
        return (int) next(Expr.IntLiteral.class, "a whole number").value();
    }

    void end() {
        if (values.hasNext()) {
            throw new ScriptError(values.next().span(), "#" + directive.name().text() + " takes no more values");
        }
    }

    /** An error at the value that was taken last. */
    ScriptError error(String message) {
        return new ScriptError(last, message);
    }

    private String chosen(String text, List<String> choices, String what) {
        if (!choices.contains(text)) {
            throw expected(what);
        }
        return text;
    }

    private <T extends Expr> T next(Class<T> type, String what) {
        if (!values.hasNext()) {
            throw new ScriptError(directive.span(), "#" + directive.name().text() + " lacks " + what);
        }
        Expr value = values.next();
        last = value.span();
        if (!type.isInstance(value)) {
            throw expected(what);
        }
        return type.cast(value);
    }

    private ScriptError expected(String what) {
        return error("expected " + what + ", found " + last.quote());
    }
}
