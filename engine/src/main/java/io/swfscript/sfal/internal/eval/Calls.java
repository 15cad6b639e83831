package io.swfscript.sfal.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Signature;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.sfal.internal.syntax.Expr;
import io.swfscript.sfal.internal.syntax.Type;
import io.swfscript.swf.type.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Checks calls: of the script's functions, of the makers and members of shapes, and of the host. */
final class Calls {
    private static final Map<Type.Kind, String> MAKERS = Map.of(
            Type.Kind.CIRCLE,
            "color, radius",
            Type.Kind.RECT,
            "color, height, width",
            Type.Kind.TEXTFIELD,
            "color, size, text");

    private final Names names;
    private final Expressions expressions;

    Calls(Names names, Expressions expressions) {
        this.names = names;
        this.expressions = expressions;
    }

    Typed create(Expr.Creation creation) {
        Type type = Type.of(creation.kind());
        String parameters = MAKERS.get(creation.kind());
        if (parameters == null) {
            throw new ScriptError(creation.span(), "only circle, rect and textfield make a shape");
        }
        List<Typed> arguments = arguments(type.toString(), parameters, creation.arguments(), creation.span());
        Function<Execution, Color> color = color(arguments.get(0));
        ToIntFunction<Execution> size = size(arguments.get(1));
        if (type.is(Type.Kind.CIRCLE)) {
            return Typed.located(
                    type,
                    creation.span(),
                    execution -> execution.circle(color.apply(execution), size.applyAsInt(execution)));
        }
        if (type.is(Type.Kind.RECT)) {
            ToIntFunction<Execution> width = size(arguments.get(2));
            return Typed.located(
                    type,
                    creation.span(),
                    execution -> execution.rect(
                            color.apply(execution), size.applyAsInt(execution), width.applyAsInt(execution)));
        }
        Typed.Code text = arguments.get(2).to(Type.STRING);
        return Typed.located(
                type,
                creation.span(),
                execution -> execution.text(color.apply(execution), size.applyAsInt(execution), (String)
                        requireNonNull(text.eval(execution))));
    }

    Typed call(Expr.Call call) {
        if (call.callee() instanceof Expr.Name name && names.functions.containsKey(name.text())) {
            return callFunction(requireNonNull(names.functions.get(name.text())), call);
        }
        Word method = call.callee() instanceof Expr.Member member ? member.name() : null;
        Typed target = expressions.of(call.callee() instanceof Expr.Member member ? member.target() : call.callee());
        if (target.type().is(Type.Kind.HOST)) {
            List<Typed.Code> arguments = call.arguments().stream()
                    .map(argument -> expressions.of(argument).to(Type.HOST))
                    .toList();
            return new Typed(
                    Type.HOST,
                    Typed.at(
                            target.span(),
                            execution -> HostObjects.call(
                                    execution.run,
                                    target.code().eval(execution),
                                    method == null ? null : method.text(),
                                    arguments.stream()
                                            .map(argument -> Typed.toHost(execution, argument.eval(execution)))
                                            .toArray())),
                    call.span());
        }
        if (method == null) {
            throw new ScriptError(target.span(), "expected a function, found " + target.type());
        }
        return move(target, method, call);
    }

    private Typed move(Typed target, Word method, Expr.Call call) {
        List<String> known = target.type().holdsShapes() ? List.of("move", "tween") : List.of();
        if (!known.contains(method.text())) {
            throw new ScriptError(method.span(), target.type() + " has no function '" + method.text() + "'")
                    .hint(Suggestions.among(method.text(), known));
        }
        List<Typed> arguments = arguments(method.text(), "x, y", call.arguments(), method.span());
        ToIntFunction<Execution> x = arguments.get(0).asInt();
        ToIntFunction<Execution> y = arguments.get(1).asInt();
        boolean tween = method.text().equals("tween");
        return Typed.located(Type.VOID, call.span(), execution -> {
            execution.move(
                    Group.of(execution, target.code().eval(execution)),
                    x.applyAsInt(execution),
                    y.applyAsInt(execution),
                    tween);
            return null;
        });
    }

    private Typed callFunction(Names.Routine function, Expr.Call call) {
        function.checkCount(call.arguments().size(), call.span());
        Typed.Code[] arguments = new Typed.Code[call.arguments().size()];
        Arrays.setAll(
                arguments,
                i -> expressions
                        .of(call.arguments().get(i))
                        .to(function.declaration.parameters().get(i).type()));
        return Typed.located(
                function.declaration.result(),
                call.span(),
                execution -> function.call(execution, i -> arguments[i].eval(execution)));
    }

    private List<Typed> arguments(String name, String parameters, List<Expr> given, Span span) {
        Signature signature = Signature.of(parameters);
        if (!signature.allows(given.size())) {
            throw signature.wrongCount(name, given.size()).at(span);
        }
        return given.stream().map(expressions::of).toList();
    }

    private static Function<Execution, Color> color(Typed value) {
        Typed.Code given = value.type().is(Type.Kind.HOST) ? value.code() : value.to(Type.INT);
        Typed.Code color = Typed.at(value.span(), execution -> HostObjects.toColor(given.eval(execution)));
        return execution -> (Color) requireNonNull(color.eval(execution));
    }

    private static ToIntFunction<Execution> size(Typed value) {
        ToIntFunction<Execution> number = value.asInt();
        return execution -> {
            int size = number.applyAsInt(execution);
            if (size < 0) {
                throw new ScriptError(value.span(), "a size cannot be " + size);
            }
            return size;
        };
    }
}
