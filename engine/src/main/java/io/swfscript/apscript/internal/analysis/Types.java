package io.swfscript.apscript.internal.analysis;

import io.swfscript.apscript.internal.library.Functions;
import io.swfscript.apscript.internal.syntax.Expr;
import io.swfscript.apscript.internal.syntax.Operator;
import io.swfscript.engine.internal.peg.Infix;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The types that expressions are sure to have. An operation may be rewritten only for operands whose types make
 * that exact.
 */
final class Types {
    /** A type that rewriting depends on. */
    enum Known {
        INTEGER,
        FLOAT,
        STRING,
        NOTHING
    }

    private static final int MOST_ROUNDS = 8;

    private final Resolution resolution;
    private final Map<Variable, Known> ofVariables = new HashMap<>();

    /** Takes each variable to keep the type of its first value, and drops those guesses until the rest hold. */
    Types(Resolution resolution) {
        this.resolution = resolution;
        resolution.variables().stream()
                .filter(variable -> !variable.assigned.isEmpty())
                .forEach(variable -> ofVariables.put(variable, of(variable.assigned.get(0))));
        for (int round = 0; dropWrongGuesses(); round++) {
            if (round == MOST_ROUNDS) {
                ofVariables.clear();
            }
        }
    }

    private boolean dropWrongGuesses() {
        List<Variable> wrong = ofVariables.keySet().stream()
                .filter(variable ->
                        variable.assigned.stream().anyMatch(value -> of(value) != ofVariables.get(variable)))
                .toList();
        wrong.forEach(ofVariables::remove);
        return !wrong.isEmpty();
    }

    Known of(@Nullable Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value() instanceof Long
                    ? Known.INTEGER
                    : literal.value() instanceof Double
                            ? Known.FLOAT
                            : literal.value() instanceof String ? Known.STRING : Known.NOTHING;
        } else if (expr instanceof Expr.Name name) {
            return resolution.isSettled(name)
                    ? ofVariables.getOrDefault(resolution.meaningOf(name), Known.NOTHING)
                    : Known.NOTHING;
        } else if (expr instanceof Expr.Unary unary) {
            Known operand = unary.sign() == '-' ? of(unary.operand()) : Known.NOTHING;
            return unary.sign() == '~' ? Known.INTEGER : operand == Known.STRING ? Known.NOTHING : operand;
        } else if (expr instanceof Expr.Chain chain) {
            Known type = of(chain.first());
            for (Infix.Link<Operator, Expr> link : chain.links()) {
                type = after(type, link.operator(), of(link.operand()));
            }
            return type;
        } else if (expr instanceof Expr.Call call
                && call.callee() instanceof Expr.Name name
                && !resolution.routines().containsKey(name.text())) {
            return Functions.INTEGRAL.contains(name.text())
                    ? Known.INTEGER
                    : name.text().equals("asFlo")
                            ? Known.FLOAT
                            : name.text().matches("asStr|asChar|sprintf") ? Known.STRING : Known.NOTHING;
        }
        return Known.NOTHING;
    }

    static Known after(Known left, Operator operator, Known right) {
        if (operator.compareTo(Operator.BIT_OR) < 0 || operator == Operator.POWER) {
            return Known.NOTHING;
        }
        if (operator.compareTo(Operator.ADD) < 0) {
            return Known.INTEGER;
        }
        if (left == Known.STRING || right == Known.STRING) {
            return operator == Operator.ADD ? Known.STRING : Known.NOTHING;
        }
        return left == Known.NOTHING || right == Known.NOTHING ? Known.NOTHING : left == right ? left : Known.FLOAT;
    }
}
