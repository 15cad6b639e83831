package io.swfscript.sfal.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.run.IntOperator;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sfal.internal.syntax.Expr;
import io.swfscript.sfal.internal.syntax.Type;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Checks and compiles expressions. */
final class Expressions {
    private final Names names;
    private final Calls calls;

    Expressions(Names names) {
        this.names = names;
        calls = new Calls(names, this);
    }

    Typed of(Expr expr) {
        Span span = expr.span();
        if (expr instanceof Expr.Literal literal) {
            return new Typed(
                    literal.value() instanceof String ? Type.STRING : Type.INT, execution -> literal.value(), span);
        } else if (expr instanceof Expr.Name name) {
            return variable(name);
        } else if (expr instanceof Expr.Unary unary) {
            ToIntFunction<Execution> operand = of(unary.operand()).asInt();
            IntOperator operator = unary.minus() ? IntOperator.SUBTRACT : IntOperator.EQUAL;
            return new Typed(Type.INT, execution -> operator.apply(0, operand.applyAsInt(execution), span), span);
        } else if (expr instanceof Expr.Chain chain) {
            return Operators.chain(
                    of(chain.first()),
                    chain.links().stream().map(link -> link.map(this::of)).toList(),
                    span);
        } else if (expr instanceof Expr.Assignment assignment) {
            return assignment.target() instanceof Expr.Index index
                    ? assignElement(index, assignment)
                    : assignVariable(assignment);
        } else if (expr instanceof Expr.Creation creation) {
            return calls.create(creation);
        } else if (expr instanceof Expr.Member member) {
            return member(member);
        } else if (expr instanceof Expr.Index index) {
            return element(index);
        }
        return calls.call((Expr.Call) expr);
    }

    private Typed variable(Expr.Name name) {
        Names.Variable variable = names.find(name.text());
        if (variable != null) {
            return new Typed(variable.type(), execution -> variable.home(execution)[variable.slot()], name.span());
        }
        if (names.functions.containsKey(name.text())) {
            throw new ScriptError(name.span(), "'" + name.text() + "' is a function").hint("call it with brackets");
        }
        Set<String> declared = names.scopes.everDeclared();
        String key = name.text().intern();
        return Typed.located(
                Type.HOST, name.span(), execution -> HostObjects.binding(execution.run, "", key, declared));
    }

    /** A new name takes the type of its first value. One that is given a shape can take any other. */
    private Typed assignVariable(Expr.Assignment assignment) {
        if (!(assignment.target() instanceof Expr.Name name)) {
            throw new ScriptError(assignment.target().span(), "only a variable or an element can be assigned");
        }
        Typed value = of(assignment.value());
        Names.Variable known = names.find(name.text());
        Type type = known != null ? known.type() : value.type().isShape() ? Type.SHAPE : value.type();
        Typed.Code code = value.to(type);
        Names.Variable variable = known != null ? known : names.declare(name.text(), name.span(), type);
        return new Typed(
                type,
                execution -> put(variable.home(execution), variable.slot(), code.eval(execution)),
                assignment.span());
    }

    private Typed assignElement(Expr.Index index, Expr.Assignment assignment) {
        if (index.target() instanceof Expr.Name name && names.find(name.text()) == null) {
            throw new ScriptError(name.span(), "the array '" + name.text() + "' is not declared")
                    .hint("declare it with its size, as in: int[10] " + name.text() + ";");
        }
        Typed target = of(index.target());
        Type element = target.type().element();
        if (element == null) {
            throw new ScriptError(
                            target.span(),
                            "only the elements of an array can be assigned, and this is " + target.type())
                    .hint(target.type().isShape() ? "+ makes a new group" : null);
        }
        ToIntFunction<Execution> position = of(index.index()).asInt();
        Typed.Code value = of(assignment.value()).to(element);
        return Typed.located(element, assignment.span(), execution -> {
            Object[] array = (Object[]) requireNonNull(target.code().eval(execution));
            return put(array, checked(position.applyAsInt(execution), array.length, "array"), value.eval(execution));
        });
    }

    private Typed element(Expr.Index index) {
        Typed target = of(index.target());
        Typed key = of(index.index());
        if (target.type().is(Type.Kind.HOST)) {
            Typed.Code code = key.to(Type.HOST);
            return new Typed(
                    Type.HOST,
                    Typed.at(
                            target.span(),
                            execution -> HostObjects.element(
                                    execution.run, target.code().eval(execution), code.eval(execution))),
                    index.span());
        }
        ToIntFunction<Execution> position = key.asInt();
        if (target.type().element() != null) {
            return Typed.located(target.type().element(), index.span(), execution -> {
                Object[] array = (Object[]) requireNonNull(target.code().eval(execution));
                return array[checked(position.applyAsInt(execution), array.length, "array")];
            });
        }
        if (!target.type().isShape()) {
            throw new ScriptError(target.span(), "expected an array or a group, found " + target.type());
        }
        return Typed.located(Type.SHAPE, index.span(), execution -> {
            List<Figure> members = membersOf(execution, target);
            return members.get(checked(position.applyAsInt(execution), members.size(), "group"));
        });
    }

    private Typed member(Expr.Member member) {
        Typed target = of(member.target());
        String name = member.name().text();
        Type type = target.type();
        if (type.is(Type.Kind.HOST)) {
            return new Typed(
                    Type.HOST,
                    Typed.at(
                            target.span(),
                            execution -> HostObjects.member(
                                    execution.run, target.code().eval(execution), name)),
                    member.span());
        }
        if (!name.equals("length") || type.is(Type.Kind.INT) || type.is(Type.Kind.VOID)) {
            throw new ScriptError(member.name().span(), type + " has no member '" + name + "'")
                    .hint(type.holdsShapes() ? "it has move(x, y), tween(x, y) and length" : null);
        }
        return Typed.located(
                Type.INT,
                member.span(),
                execution -> type.isShape()
                        ? (Object) membersOf(execution, target).size()
                        : HostObjects.member(execution.run, target.code().eval(execution), name));
    }

    private static List<Figure> membersOf(Execution execution, Typed shape) {
        Object value = shape.code().eval(execution);
        return (value instanceof Group group ? group : Group.of(execution, value)).members();
    }

    private static @Nullable Object put(@Nullable Object[] slots, int index, @Nullable Object value) {
        slots[index] = value;
        return value;
    }

    private static int checked(int index, int size, String what) {
        if (index < 0 || index >= size) {
            throw new ScriptError("the index " + index + " is outside the " + what + ", whose size is " + size);
        }
        return index;
    }
}
