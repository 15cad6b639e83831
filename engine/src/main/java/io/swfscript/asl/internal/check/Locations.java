package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.builtin.Builtin;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.ScriptArray;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks variables, elements and members. */
final class Locations {
    private final Unit unit;
    private final Scope scope;
    private final Expressions expressions;

    Locations(Unit unit, Scope scope, Expressions expressions) {
        this.unit = unit;
        this.scope = scope;
        this.expressions = expressions;
    }

    /** Adds to {@code effects} what must be evaluated to reach it. */
    Location of(Expr expr, List<Ir> effects) {
        unit.budget.enter();
        Location location;
        if (expr instanceof Expr.Variable name) {
            location = variable(name);
        } else if (expr instanceof Expr.Index index) {
            location = element(index, effects);
        } else if (expr instanceof Expr.Member member) {
            location = member(member, effects);
        } else {
            location = Location.readOnly(expressions.of(expr), "cannot be assigned");
        }
        unit.budget.leave();
        return location;
    }

    /** The array that {@code expr} names, or null. */
    @Nullable
    Variable array(Expr expr) {
        Variable variable = expr instanceof Expr.Variable name ? scope.find(name.name()) : null;
        return variable != null && variable.isArray() ? variable : null;
    }

    private Location variable(Expr.Variable name) {
        Variable variable = scope.find(name.name());
        if (variable == null) {
            return undeclared(name);
        }
        if (variable.isArray()) {
            throw new ScriptError(name.span(), "'$" + name.name() + "' is an array, and only its elements are values")
                    .hint("write $" + name.name() + "[index]");
        }
        if (variable.type().isDevice()) {
            return Location.readOnly(
                    variable.read(name.span()), "is " + variable.type().withArticle() + ", which cannot be assigned");
        }
        return new Location(variable.type(), () -> variable.read(name.span()), value -> {
            unit.assignsControlled |= variable.equals(unit.controlled);
            return variable.write(value);
        });
    }

    private Location undeclared(Expr.Variable name) {
        if (unit.functions.containsKey(name.name())) {
            throw new ScriptError(name.span(), "'$" + name.name() + "' is a function").hint("call it with brackets");
        }
        return Location.readOnly(scope.binding(name), "cannot be assigned");
    }

    private Location element(Expr.Index index, List<Ir> effects) {
        Variable array = array(index.target());
        if (array != null) {
            Value position = expressions.of(index.index());
            if (position.type() == Type.FLOAT) {
                throw new ScriptError(position.span(), "an index is an int, not a float")
                        .hint("assign it to an int first");
            }
            return Location.element(array, position.to(Type.INT).keep(effects).code(), index.span());
        }
        Value target = expressions.of(index.target());
        if (target.type() != Type.HOST) {
            throw new ScriptError(
                            target.span(),
                            "expected an array, found " + target.type().withArticle())
                    .hint(target.type() == Type.STRING ? "use GetChar()" : null);
        }
        return ofHost(
                Code.call(
                        HostObjects.class,
                        "element",
                        target.span(),
                        Code.RUN,
                        target.code(),
                        expressions.of(index.index()).boxed()),
                index.span());
    }

    private static Location ofHost(Ir code, Span span) {
        return Location.readOnly(new Value(Type.HOST, code, span), "belongs to the host, and cannot be assigned");
    }

    private Location member(Expr.Member member, List<Ir> effects) {
        Expr.Name name = member.name();
        Span span = member.span();
        Variable array = array(member.target());
        if (array != null) {
            if (!name.text().equals("size")) {
                throw Calls.noMember("an array", name, List.of("size", "push()", "pop()"));
            }
            return new Location(
                    Type.INT,
                    () -> new Value(Type.INT, Code.call(ScriptArray.class, "size", null, array.load()), span),
                    size -> Code.call(ScriptArray.class, "resize", span, array.load(), size.code()));
        }
        Location target = of(member.target(), effects);
        if (target.type().isVector()) {
            List<String> components =
                    List.of(Value.COMPONENTS.substring(0, target.type().width()).split(""));
            if (!components.contains(name.text())) {
                throw Calls.noMember(target.type().withArticle(), name, components);
            }
            return target.component(components.indexOf(name.text()), span);
        }
        if (target.type() == Type.HOST) {
            return ofHost(
                    Code.call(
                            HostObjects.class,
                            "member",
                            member.target().span(),
                            Code.RUN,
                            target.read().code(),
                            Code.constant(name.text())),
                    span);
        }
        return property(target.read().keep(effects), name, span);
    }

    private Location property(Value owner, Expr.Name name, Span span) {
        List<Builtin> forms = Calls.member(owner, name);
        Builtin getter = forms.get(0);
        if (getter.form() == Builtin.Form.CALL) {
            throw new ScriptError(name.span(), "'" + name.text() + "' is a function")
                    .hint("write " + name.text() + getter.parameterList());
        }
        Value value = expressions.calls.invoke(getter, name, owner, List.of(), span);
        return forms.size() == 1
                ? Location.readOnly(value, "is read-only")
                : new Location(
                        value.type(),
                        () -> value,
                        given -> expressions
                                .calls
                                .invoke(forms.get(1), name, owner, List.of(given), span)
                                .code());
    }
}
