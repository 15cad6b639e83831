package io.swfscript.asl.internal.check;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.builtin.Builtin;
import io.swfscript.asl.internal.builtin.Builtins;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.Operations;
import io.swfscript.asl.internal.runtime.ScriptArray;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Signature;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Checks calls: of the script's functions, of built-ins, of an array's members and of the host's objects. */
final class Calls {
    private static final int MOST_FORMATTED = 9;

    private final Unit unit;
    private final Scope scope;
    private final Expressions expressions;

    Calls(Unit unit, Scope scope, Expressions expressions) {
        this.unit = unit;
        this.scope = scope;
        this.expressions = expressions;
    }

    static ScriptError noMember(String owner, Expr.Name name, Collection<String> members) {
        return new ScriptError(name.span(), owner + " has no member '" + name.text() + "'")
                .hint(Suggestions.among(name.text(), members));
    }

    /** The overloads of a member, or its getter and setter. */
    static List<Builtin> member(Value owner, Expr.Name name) {
        Map<String, List<Builtin>> members = owner.type() == Type.VOID ? Map.of() : Builtins.of(owner.type());
        List<Builtin> found = members.get(name.text());
        if (found == null) {
            throw noMember(owner.type().withArticle(), name, members.keySet());
        }
        return found;
    }

    Value of(Expr.Call call) {
        if (call.callee() instanceof Expr.Name name) {
            return name.text().equals("parameter")
                    ? parameter(call)
                    : builtin(expressions.builtinNamed(name), name, null, call);
        }
        if (call.callee() instanceof Expr.Member member) {
            Variable array = expressions.locations.array(member.target());
            return array != null
                    ? onArray(array, member.name(), call)
                    : onValue(expressions.of(member.target()), member.name(), call);
        }
        UserFunction function = call.callee() instanceof Expr.Variable name && scope.find(name.name()) == null
                ? unit.functions.get(name.name())
                : null;
        if (function != null) {
            return function.call(call.arguments().stream().map(expressions::of).toList(), call.span());
        }
        Value callee = expressions.of(call.callee());
        if (callee.type() != Type.HOST) {
            throw new ScriptError(
                    callee.span(), "expected a function, found " + callee.type().withArticle());
        }
        return new Value(
                Type.HOST,
                Code.call(
                        HostObjects.class,
                        "call",
                        callee.span(),
                        Code.RUN,
                        callee.code(),
                        new Ir.Constant(null, String.class),
                        forHost(call)),
                call.span());
    }

    private Value onValue(Value owner, Expr.Name name, Expr.Call call) {
        if (owner.type() != Type.HOST) {
            return builtin(member(owner, name), name, owner, call);
        }
        // Java's methods start with a small letter, so this must be one of ASL's.
        Optional<Type> meant = Stream.of(Type.values())
                .filter(type -> Character.isUpperCase(name.text().charAt(0))
                        && type != Type.VOID
                        && !type.isDevice()
                        && Builtins.of(type).containsKey(name.text()))
                .findFirst();
        if (meant.isPresent()) {
            return onValue(owner.to(meant.get()), name, call);
        }
        return new Value(
                Type.HOST,
                Code.call(
                        HostObjects.class,
                        "call",
                        owner.span(),
                        Code.RUN,
                        owner.code(),
                        Code.constant(name.text()),
                        forHost(call)),
                call.span());
    }

    private Ir forHost(Expr.Call call) {
        return new Ir.Pack(call.arguments().stream()
                .map(argument -> {
                    Variable array = expressions.locations.array(argument);
                    return array != null
                            ? array.boxed()
                            : expressions.of(argument).boxed();
                })
                .toList());
    }

    private Value onArray(Variable array, Expr.Name name, Expr.Call call) {
        boolean push = name.text().equals("push");
        if (!push && !name.text().equals("pop")) {
            throw noMember("an array", name, List.of("push()", "pop()"))
                    .hint("its members are push(value), pop() and size");
        }
        if (call.arguments().size() != (push ? 1 : 0)) {
            throw Signature.of(push ? "value" : "")
                    .wrongCount(name.text(), call.arguments().size())
                    .at(name.span());
        }
        Span span = call.span();
        List<Ir> effects = new ArrayList<>();
        Value pushed =
                push ? expressions.of(call.arguments().get(0)).to(array.type()).keep(effects) : null;
        Value index = new Value(
                        Type.INT, Code.call(ScriptArray.class, push ? "grow" : "last", span, array.load()), span)
                .keep(effects);
        Location element = Location.element(array, index.code(), span);
        if (pushed != null) {
            effects.add(element.write(pushed));
            return index.after(effects);
        }
        Value popped = element.read().keep(effects);
        effects.add(Code.call(ScriptArray.class, "resize", span, array.load(), index.code()));
        return popped.after(effects);
    }

    private Value parameter(Expr.Call call) {
        if (call.arguments().size() != 1 || !(call.arguments().get(0) instanceof Expr.StringLiteral name)) {
            throw new ScriptError(call.span(), "parameter takes one name in quotes");
        }
        ScriptInfo.Parameter declared = unit.directives.parameter(name);
        Value bound = new Value(
                Type.HOST,
                Code.call(Session.class, "parameter", call.span(), Code.SESSION, Code.constant(declared)),
                call.span());
        return bound.to(declared.isInteger() ? Type.INT : Type.FLOAT);
    }

    private Value builtin(List<Builtin> overloads, Expr.Name name, @Nullable Value owner, Expr.Call call) {
        Builtin first = overloads.get(0);
        if (first.form() != Builtin.Form.CALL) {
            throw new ScriptError(name.span(), "'" + name.text() + "' is not a function")
                    .hint("leave out the brackets");
        }
        List<Value> arguments = call.arguments().stream()
                .map(argument -> argument(first, argument))
                .toList();
        List<Builtin> fitting = overloads.stream()
                .filter(each -> each.formats()
                        ? arguments.size() >= each.parameters().size()
                        : arguments.size() == each.parameters().size())
                .toList();
        if (fitting.isEmpty()) {
            String forms = overloads.stream()
                    .map(each -> StringUtils.strip(each.parameterList(), "()").replace(", ...", "..."))
                    .collect(Collectors.joining(" | "));
            throw Signature.of(forms).wrongCount(name.text(), arguments.size()).at(name.span());
        }
        // Of the overloads that can take the values, the last is the one with floats.
        Builtin chosen = fitting.stream()
                .filter(each -> takes(each, arguments, (value, type) -> value.type() == type))
                .findFirst()
                .or(() -> fitting.stream()
                        .filter(each -> takes(each, arguments, Value::convertsTo))
                        .reduce((earlier, later) -> later.parameters().contains(Type.QUATERNION) ? earlier : later))
                .orElse(fitting.get(fitting.size() / 2));
        return invoke(chosen, name, owner, arguments, call.span());
    }

    private Value argument(Builtin builtin, Expr argument) {
        if (builtin.role() == Builtin.Role.READS_CONTROLLER && !(argument instanceof Expr.StringLiteral)) {
            throw new ScriptError(
                    argument.span(), builtin.name() + " takes names in quotes, not values that are worked out");
        }
        Variable array = expressions.locations.array(argument);
        return array != null
                        && array.type() == Type.SHAPE
                        && builtin.parameters().contains(Type.SHAPE_ARRAY)
                ? new Value(Type.SHAPE_ARRAY, array.load(), argument.span())
                : expressions.of(argument);
    }

    private static boolean takes(Builtin builtin, List<Value> arguments, BiPredicate<Value, Type> test) {
        return IntStream.range(0, builtin.parameters().size())
                .allMatch(i -> test.test(arguments.get(i), builtin.parameters().get(i)));
    }

    /** Lines up what the built-in's method takes. */
    Value invoke(Builtin builtin, Expr.Name name, @Nullable Value owner, List<Value> arguments, Span span) {
        unit.noteUse(builtin, name);
        Deque<Value> values = new ArrayDeque<>(arguments);
        Iterator<Object> choices = builtin.choices().iterator();
        Value receiver = owner;
        List<Ir> code = new ArrayList<>();
        for (Class<?> wanted : builtin.method().getParameterTypes()) {
            if (wanted == Session.class || wanted == Span.class) {
                code.add(wanted == Span.class ? Code.constant(span) : Code.SESSION);
            } else if (receiver != null) {
                code.add(
                        receiver.type().isHandle()
                                ? Code.as(
                                        wanted,
                                        Code.call(
                                                Operations.class,
                                                "receiver",
                                                receiver.span(),
                                                receiver.code(),
                                                Code.constant(wanted)))
                                : receiver.code());
                receiver = null;
            } else if (wanted.isEnum()) {
                code.add(Code.constant(choices.next()));
            } else if (wanted == Object[].class) {
                code.add(formatted(List.copyOf(values)));
            } else {
                code.add(
                        wanted == boolean.class
                                ? flag(values.remove())
                                : values.remove().to(Type.of(wanted)).packed());
            }
        }
        return Value.unpack(
                builtin.result(), new Ir.Call(builtin.method(), builtin.result().holder(), code, span), span);
    }

    private static Ir flag(Value value) {
        return new Ir.Comparison(Opcodes.IFNE, List.of(value.to(Type.INT).code(), Ir.of(0)));
    }

    private static Ir formatted(List<Value> values) {
        if (values.size() > MOST_FORMATTED) {
            throw new ScriptError(
                    values.get(MOST_FORMATTED).span(), "at most " + MOST_FORMATTED + " values can follow a format");
        }
        for (Value value : values) {
            if (!value.convertsTo(Type.FLOAT) && value.type() != Type.STRING) {
                throw new ScriptError(
                                value.span(),
                                "only numbers and strings can be formatted, not "
                                        + value.type().withArticle())
                        .hint(value.type().isVector() ? "pass its parts, such as .x" : null);
            }
        }
        return new Ir.Pack(values.stream().map(Value::boxed).toList());
    }
}
