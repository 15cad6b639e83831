package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.builtin.Builtin;
import io.swfscript.asl.internal.builtin.Builtins;
import io.swfscript.asl.internal.builtin.Constants;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.asl.internal.syntax.Operator;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks the expressions of one scope. */
final class Expressions {
    private static final int LINKS_IN_TREE = 8;

    final Calls calls;
    final Locations locations;
    private final Unit unit;
    private final Scope scope;

    Expressions(Unit unit, Scope scope) {
        this.unit = unit;
        this.scope = scope;
        calls = new Calls(unit, scope, this);
        locations = new Locations(unit, scope, this);
    }

    Value of(Expr expr) {
        try {
            unit.budget.enter();
            Value value = check(expr);
            unit.budget.leave();
            return value;
        } catch (ScriptError e) {
            throw e.at(expr.span());
        }
    }

    /** The code of an expression whose value is not needed. */
    Ir effect(Expr expr) {
        if (expr instanceof Expr.Assignment assignment) {
            List<Ir> effects = new ArrayList<>();
            Location target = assigned(assignment.target(), effects);
            return Code.then(effects, target.write(of(assignment.value())));
        }
        return new Ir.Sequence(of(expr).parts());
    }

    private Value check(Expr expr) {
        Span span = expr.span();
        if (expr instanceof Expr.IntLiteral literal) {
            return new Value(Type.INT, Ir.of(intOf(literal.value(), span)), span);
        } else if (expr instanceof Expr.FloatLiteral literal) {
            return new Value(Type.FLOAT, Ir.of(literal.value()), span);
        } else if (expr instanceof Expr.StringLiteral literal) {
            return new Value(Type.STRING, Code.constant(literal.value()), span);
        } else if (expr instanceof Expr.Name name) {
            return predefined(name);
        } else if (expr instanceof Expr.Tuple tuple) {
            return vector(tuple);
        } else if (expr instanceof Expr.Unary unary) {
            return unary.operator() == '-' && unary.operand() instanceof Expr.IntLiteral literal && literal.value() > 0
                    ? new Value(Type.INT, Ir.of(intOf(-literal.value(), span)), span)
                    : Operators.unary(unary.operator(), of(unary.operand()), span);
        } else if (expr instanceof Expr.Chain chain) {
            return chain(chain);
        } else if (expr instanceof Expr.Call call) {
            return calls.of(call);
        }
        List<Ir> effects = new ArrayList<>();
        Value value = expr instanceof Expr.Assignment assignment
                ? assign(assignment, effects)
                : expr instanceof Expr.Increment increment
                        ? increment(increment, effects)
                        : locations.of(expr, effects).read();
        return value.after(effects);
    }

    /** Keeping the value so far now and then stops a long chain from becoming a deep tree of code. */
    private Value chain(Expr.Chain chain) {
        List<Infix.Link<Operator, Expr>> links = chain.links();
        List<Ir> effects = new ArrayList<>();
        Value value = of(chain.first());
        for (int i = 0; i < links.size(); i++) {
            Infix.Link<Operator, Expr> link = links.get(i);
            value = new Operators(
                            link.operator(),
                            link.sign(),
                            chain.span().to(link.operand().span()))
                    .apply(i % LINKS_IN_TREE == LINKS_IN_TREE - 1 ? value.keep(effects) : value, of(link.operand()));
        }
        return value.after(effects);
    }

    static int intOf(long value, Span span) {
        if (value != (int) value) {
            throw new ScriptError(span, span.quote() + " is too large for an int").hint("add .0 to make it a float");
        }
        return (int) value;
    }

    private Value predefined(Expr.Name name) {
        Number constant = Constants.ALL.get(name.text());
        if (constant != null) {
            return constant instanceof Integer whole
                    ? new Value(Type.INT, Ir.of(whole), name.span())
                    : new Value(Type.FLOAT, Ir.of(constant.floatValue()), name.span());
        }
        if (name.text().equals("NULL")) {
            return new Value(Type.NULL, Code.blank(Type.NULL), name.span());
        }
        Builtin builtin = builtinNamed(name).get(0);
        if (builtin.form() == Builtin.Form.CALL) {
            throw new ScriptError(name.span(), "'" + name.text() + "' is a function")
                    .hint("write " + name.text() + builtin.parameterList());
        }
        return calls.invoke(builtin, name, null, List.of(), name.span());
    }

    List<Builtin> builtinNamed(Expr.Name name) {
        Map<String, List<Builtin>> builtins = Builtins.of(Type.VOID);
        List<Builtin> found = builtins.get(name.text());
        if (found == null) {
            List<String> known = Stream.of(builtins.keySet(), Constants.ALL.keySet(), List.of("NULL", "parameter"))
                    .flatMap(Collection::stream)
                    .toList();
            boolean declared = scope.find(name.text()) != null || unit.functions.containsKey(name.text());
            String guess =
                    declared ? "did you mean '$" + name.text() + "'?" : Suggestions.didYouMean(name.text(), known);
            throw new ScriptError(
                            name.span(),
                            Constants.ALL.containsKey(name.text())
                                    ? "'" + name.text() + "' is not a function"
                                    : "there is no built-in '" + name.text() + "'")
                    .hint(guess != null ? guess : "the names of variables and bindings start with '$'");
        }
        return found;
    }

    private Value vector(Expr.Tuple tuple) {
        Type type = switch (tuple.parts().size()) {
            case 2 -> Type.POINT2;
            case 3 -> Type.POINT3;
            case 4 -> Type.QUATERNION;
            default ->
                throw new ScriptError(
                        "a vector has 2, 3 or 4 parts, not " + tuple.parts().size());
        };
        return new Value(
                type,
                tuple.parts().stream()
                        .map(part -> of(part).to(Type.FLOAT).code())
                        .toList(),
                tuple.span());
    }

    /** What a script assigns must be its own. */
    Location assigned(Expr target, List<Ir> effects) {
        Expr root = target;
        while (root instanceof Expr.Member || root instanceof Expr.Index) {
            root = root instanceof Expr.Member member ? member.target() : ((Expr.Index) root).target();
        }
        if (root instanceof Expr.Variable name && scope.find(name.name()) == null) {
            throw new Undeclared(name, Suggestions.didYouMean("$" + name.name(), scope.names()));
        }
        try {
            return locations.of(target, effects);
        } catch (ScriptError e) {
            throw e.at(target.span());
        }
    }

    private Value assign(Expr.Assignment assignment, List<Ir> effects) {
        Location target = assigned(assignment.target(), effects);
        Value value = of(assignment.value()).to(target.type()).keep(effects);
        effects.add(target.write(value));
        return value;
    }

    private Value increment(Expr.Increment increment, List<Ir> effects) {
        Span span = increment.span();
        Location target = assigned(increment.target(), effects);
        if (!target.type().isNumber()) {
            throw new ScriptError("'" + (increment.change() > 0 ? "++" : "--") + "' cannot be applied to "
                    + target.type().withArticle());
        }
        Value before = target.read().keep(effects);
        Value after = new Operators(Operator.ADD, span, span)
                .apply(before, new Value(Type.INT, Ir.of(increment.change()), span))
                .keep(effects);
        effects.add(target.write(after));
        return increment.prefix() ? after : before;
    }
}
