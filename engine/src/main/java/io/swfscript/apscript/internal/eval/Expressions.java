package io.swfscript.apscript.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.apscript.internal.analysis.Resolution;
import io.swfscript.apscript.internal.analysis.Variable;
import io.swfscript.apscript.internal.library.Builtin;
import io.swfscript.apscript.internal.library.Functions;
import io.swfscript.apscript.internal.syntax.Expr;
import io.swfscript.apscript.internal.syntax.Operator;
import io.swfscript.apscript.internal.value.Addressing;
import io.swfscript.apscript.internal.value.ApArray;
import io.swfscript.apscript.internal.value.Operations;
import io.swfscript.apscript.internal.value.Range;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Signature;
import io.swfscript.engine.internal.source.Span;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles expressions. */
final class Expressions {
    /** Works out a value. */
    interface Code {
        @Nullable
        Object eval(Execution execution);
    }

    private static final String MOVIE = "movie";

    private final Resolution resolution;
    private final Map<String, Statements.Step> bodies;

    /** {@code bodies} are those of the functions, which are there by the time that the code runs. */
    Expressions(Resolution resolution, Map<String, Statements.Step> bodies) {
        this.resolution = resolution;
        this.bodies = bodies;
    }

    static Code at(Span span, Code code) {
        return execution -> {
            try {
                return code.eval(execution);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, span);
            }
        };
    }

    Code of(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return execution -> literal.value();
        } else if (expr instanceof Expr.Name name) {
            return variable(name);
        } else if (expr instanceof Expr.Unary unary) {
            Code operand = of(unary.operand());
            return at(expr.span(), execution -> Operations.unary(unary.sign(), operand.eval(execution)));
        } else if (expr instanceof Expr.Chain chain) {
            return chain(chain);
        } else if (expr instanceof Expr.ArrayLiteral array) {
            return array(array);
        } else if (expr instanceof Expr.Member member) {
            Code target = of(member.target());
            return at(
                    member.target().span(),
                    execution -> Members.member(
                            execution, target.eval(execution), member.name().text()));
        } else if (expr instanceof Expr.Index index) {
            Code target = of(index.target());
            Code key = of(index.index());
            return at(
                    index.target().span(),
                    execution -> Members.element(execution, target.eval(execution), key.eval(execution)));
        }
        return call((Expr.Call) expr);
    }

    private Code variable(Expr.Name name) {
        Variable variable = resolution.meaningOf(name);
        if (variable != null) {
            int slot = variable.slot;
            return variable.local ? execution -> execution.locals[slot] : execution -> execution.shared[slot];
        }
        if (name.text().equals(MOVIE)) {
            return execution -> execution.world().canvas();
        }
        if (resolution.routines().containsKey(name.text())) {
            throw new ScriptError(name.span(), "'" + name.text() + "' is a function").hint("call it with brackets");
        }
        return binding(name, resolution.names());
    }

    private static Code binding(Expr.Name name, Collection<String> known) {
        String key = name.text().intern();
        return execution -> {
            try {
                return Values.fromHost(HostObjects.binding(execution.run, "", key, known));
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, name.span());
            }
        };
    }

    private Code chain(Expr.Chain chain) {
        Code first = of(chain.first());
        Operator[] operators = chain.links().stream().map(Infix.Link::operator).toArray(Operator[]::new);
        Code[] operands = chain.links().stream().map(link -> of(link.operand())).toArray(Code[]::new);
        if (operands.length == 1 && !operators[0].isLogical()) {
            return binary(first, operators[0], operands[0], chain.links().get(0).sign());
        }
        return execution -> {
            execution.budget.step(1 + operands.length / 4);
            Object value = first.eval(execution);
            for (int i = 0; i < operands.length; i++) {
                Operator operator = operators[i];
                try {
                    boolean decided = operator.isLogical() && Values.toBool(value) == (operator == Operator.OR);
                    value = apply(operator, value, decided ? null : operands[i].eval(execution), execution);
                } catch (RuntimeException e) {
                    throw ScriptError.locate(e, chain.links().get(i).sign());
                }
            }
            return value;
        };
    }

    private static Code binary(Code left, Operator operator, Code right, Span sign) {
        return execution -> {
            Object a = left.eval(execution);
            Object b = right.eval(execution);
            try {
                execution.budget.step(1);
                return apply(operator, a, b, execution);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, sign);
            }
        };
    }

    /** A run that computes only with integers never makes its heap. */
    private static Object apply(Operator operator, @Nullable Object left, @Nullable Object right, Execution execution) {
        return left instanceof Long a && right instanceof Long b
                ? Operations.onIntegers(operator, a, b)
                : Operations.binary(execution.heap(), operator, left, right);
    }

    /** A range stands for its integers. */
    private Code array(Expr.ArrayLiteral literal) {
        Function<Execution, @Nullable Object[]> elements = all(literal.elements());
        return at(literal.span(), execution -> {
            ApArray array = execution.heap().newArray();
            for (Object element : elements.apply(execution)) {
                if (element instanceof Range range) {
                    // Until it is assigned the array is not counted as live, so all of it must fit at once.
                    execution.budget.need((long) Math.max(
                            0, Math.min(32 * ((double) range.to() - range.from() + array.length()), 1e15)));
                    Addressing.forEach(range, array::add);
                } else {
                    array.add(element);
                }
            }
            return array;
        });
    }

    private Function<Execution, @Nullable Object[]> all(List<Expr> values) {
        Code[] codes = values.stream().map(this::of).toArray(Code[]::new);
        return execution -> evaluate(codes, new Object[codes.length], execution);
    }

    private static @Nullable Object[] evaluate(Code[] codes, @Nullable Object[] into, Execution execution) {
        for (int i = 0; i < codes.length; i++) {
            into[i] = codes[i].eval(execution);
        }
        return into;
    }

    private Code call(Expr.Call call) {
        Expr.Name name = call.callee() instanceof Expr.Name function ? function : null;
        Resolution.Routine routine = name == null ? null : resolution.routines().get(name.text());
        if (routine != null) {
            checkCount(routine, call.arguments().size(), call.span());
            Code[] arguments = call.arguments().stream().map(this::of).toArray(Code[]::new);
            String key = routine.declaration().name().text();
            return at(
                    call.span(),
                    execution -> execution.call(
                            requireNonNull(bodies.get(key)),
                            evaluate(arguments, new Object[routine.slots()], execution)));
        }
        if (name != null && Functions.PURE.containsKey(name.text())) {
            return builtin(requireNonNull(Functions.PURE.get(name.text())), execution -> execution.heap(), call);
        }
        if (name != null && Functions.SYSTEM.containsKey(name.text())) {
            return builtin(requireNonNull(Functions.SYSTEM.get(name.text())), execution -> execution.world(), call);
        }
        Expr owner = call.callee() instanceof Expr.Member member ? member.target() : call.callee();
        String method =
                call.callee() instanceof Expr.Member member ? member.name().text() : null;
        Code target = name != null && resolution.meaningOf(name) == null ? binding(name, functionNames()) : of(owner);
        Function<Execution, @Nullable Object[]> arguments = all(call.arguments());
        return at(
                owner.span(),
                execution -> Members.call(execution, target.eval(execution), method, arguments.apply(execution)));
    }

    static void checkCount(Resolution.Routine routine, int count, Span call) {
        List<Expr.Name> parameters = routine.declaration().parameters();
        if (count != parameters.size()) {
            throw Signature.of(parameters.stream().map(Expr.Name::text).collect(Collectors.joining(", ")))
                    .wrongCount(routine.declaration().name().text(), count)
                    .at(call);
        }
    }

    private <T> Code builtin(Builtin<T> function, Function<Execution, T> target, Expr.Call call) {
        try {
            function.checkCount(call.arguments().size());
        } catch (ScriptError e) {
            throw e.at(call.span());
        }
        Function<Execution, @Nullable Object[]> arguments = all(call.arguments());
        return at(call.span(), execution -> function.body().apply(target.apply(execution), arguments.apply(execution)));
    }

    /** A view, since a copy for each call of the host would add up. */
    private Collection<String> functionNames() {
        return new AbstractCollection<>() {
            @Override
            public Iterator<String> iterator() {
                return Stream.of(resolution.routines(), Functions.PURE, Functions.SYSTEM)
                        .flatMap(table -> table.keySet().stream())
                        .iterator();
            }

            @Override
            public int size() {
                return resolution.routines().size() + Functions.PURE.size() + Functions.SYSTEM.size();
            }
        };
    }
}
