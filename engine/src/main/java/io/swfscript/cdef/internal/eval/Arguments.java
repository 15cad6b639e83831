package io.swfscript.cdef.internal.eval;

import io.swfscript.cdef.internal.figure.Position;
import io.swfscript.cdef.internal.syntax.Expr;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.IntOperator;
import io.swfscript.engine.internal.source.BlockScopes;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.engine.internal.text.CssColors;
import io.swfscript.swf.type.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Compiles the arguments of statements, each as the kind of value that its place needs. */
final class Arguments {
    /** What a name stands for. */
    enum Kind {
        COUNTER("a counter"),
        GLYPH("a Glyph"),
        PATH("a Path");

        private final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    record Slot(Kind kind, int index) {}

    private static final List<String> COLORS = List.of(
            "Aqua", "Black", "Blue", "Fuchsia", "Gray", "Green", "Lime", "Maroon", "Navy", "Olive", "Purple", "Red",
            "Silver", "Teal", "White", "Yellow", "None");

    private final BlockScopes<Slot> scopes;
    private final Warnings warnings;

    Arguments(BlockScopes<Slot> scopes, Warnings warnings) {
        this.scopes = scopes;
        this.warnings = warnings;
    }

    /** The slot of a declared name of one of these kinds. */
    int slot(Expr expr, Kind... kinds) {
        String wanted = Arrays.stream(kinds).map(kind -> kind.description).collect(Collectors.joining(" or "));
        if (!(expr instanceof Expr.Name name)) {
            throw mismatch("the name of " + wanted, expr);
        }
        Slot slot = scopes.find(name.text());
        if (slot == null) {
            throw new ScriptError(name.span(), "'" + name.text() + "' is not declared")
                    .hint(
                            scopes.everDeclared().contains(name.text())
                                    ? "its block has ended"
                                    : Suggestions.didYouMean(name.text(), scopes.everDeclared()));
        }
        if (!ArrayUtils.contains(kinds, slot.kind())) {
            throw new ScriptError(
                    name.span(), "expected " + wanted + ", but '" + name.text() + "' is " + slot.kind().description);
        }
        return slot.index();
    }

    ToIntFunction<Execution> number(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return execution -> literal.value();
        } else if (expr instanceof Expr.Name name && scopes.find(name.text()) != null) {
            int slot = slot(name, Kind.COUNTER);
            return execution -> execution.counters[slot];
        } else if (expr instanceof Expr.Negation negation) {
            ToIntFunction<Execution> operand = number(negation.operand());
            return execution -> IntOperator.SUBTRACT.apply(0, operand.applyAsInt(execution), expr.span());
        } else if (expr instanceof Expr.Not not) {
            ToIntFunction<Execution> operand = number(not.operand());
            return execution -> operand.applyAsInt(execution) == 0 ? 1 : 0;
        } else if (expr instanceof Expr.Chain chain) {
            return chain(chain);
        } else if (!isOfHost(expr)) {
            throw mismatch("a number", expr);
        }
        return converted(expr, HostObjects::toInt)::apply;
    }

    private ToIntFunction<Execution> chain(Expr.Chain chain) {
        ToIntFunction<Execution> first = number(chain.first());
        List<Infix.Link<IntOperator, ToIntFunction<Execution>>> links =
                chain.links().stream().map(link -> link.map(this::number)).toList();
        return execution -> {
            execution.budget.step(links.size() / 4);
            int value = first.applyAsInt(execution);
            for (Infix.Link<IntOperator, ToIntFunction<Execution>> link : links) {
                value = link.operator()
                        .apply(
                                value,
                                link.operator().isDecidedBy(value)
                                        ? 0
                                        : link.operand().applyAsInt(execution),
                                link.sign());
            }
            return value;
        };
    }

    /** A number that must lie in a range. */
    ToIntFunction<Execution> number(Expr expr, String what, int lowest, int highest) {
        ToIntFunction<Execution> number = number(expr);
        return execution -> {
            int value = number.applyAsInt(execution);
            if (value < lowest || value > highest) {
                throw new ScriptError(expr.span(), what + " is from " + lowest + " to " + highest + ", not " + value);
            }
            return value;
        };
    }

    /** A value of c.def's type {@code int}. */
    ToIntFunction<Execution> small(Expr expr) {
        return number(expr, "an int", Short.MIN_VALUE, Short.MAX_VALUE);
    }

    Function<Execution, Position> position(Expr expr, String what, int lowest) {
        if (!(expr instanceof Expr.Point point)) {
            throw mismatch("a position such as &(0, 0)", expr);
        }
        ToIntFunction<Execution> x = number(point.x(), what, lowest, Short.MAX_VALUE);
        ToIntFunction<Execution> y = number(point.y(), what, lowest, Short.MAX_VALUE);
        return execution -> new Position(x.applyAsInt(execution), y.applyAsInt(execution));
    }

    Function<Execution, Position> position(Expr expr) {
        return position(expr, "a coordinate", Short.MIN_VALUE);
    }

    Function<Execution, Range> range(Expr expr) {
        if (!(expr instanceof Expr.Range range)) {
            throw mismatch("a range such as ->(1, 10)", expr);
        }
        if (range.step() == null
                && range.from() instanceof Expr.Literal from
                && range.to() instanceof Expr.Literal to
                && from.value() > to.value()) {
            warnings.add(range.span(), "this range is empty", "to count down, add a negative step");
        }
        ToIntFunction<Execution> from = small(range.from());
        ToIntFunction<Execution> to = small(range.to());
        ToIntFunction<Execution> step = range.step() == null ? execution -> 1 : small(range.step());
        return execution -> {
            Range value = new Range(from.applyAsInt(execution), to.applyAsInt(execution), step.applyAsInt(execution));
            if (range.step() != null && (value.step() == 0 || !value.includes(value.from()))) {
                throw new ScriptError(
                        range.step().span(),
                        "a step of " + value.step() + " does not lead from " + value.from() + " to " + value.to());
            }
            return value;
        };
    }

    /** Null is {@code #None}. */
    Function<Execution, @Nullable Color> color(Expr expr) {
        if (expr instanceof Expr.NamedColor named) {
            return namedColor(named.name());
        }
        if (!(expr instanceof Expr.MixedColor mixed)) {
            throw mismatch("a color such as #Red", expr);
        }
        if (mixed.parts().size() == 1) {
            return converted(mixed.parts().get(0), HostObjects::toColor);
        }
        List<ToIntFunction<Execution>> parts = mixed.parts().stream()
                .map(part -> number(part, "a part of a color", 0, 255))
                .toList();
        return execution -> new Color(
                parts.get(0).applyAsInt(execution),
                parts.get(1).applyAsInt(execution),
                parts.get(2).applyAsInt(execution),
                255);
    }

    private Function<Execution, @Nullable Color> namedColor(Word name) {
        if (COLORS.contains(name.text())) {
            Color color = CssColors.parse(name.text());
            return execution -> color;
        }
        Function<Execution, Color> bound = converted(new Expr.Name(name.text(), name.span()), HostObjects::toColor);
        return execution -> {
            if (execution.run.scopes().find(name.text()) == null) {
                throw new ScriptError(ScriptError.Kind.UNKNOWN_NAME, "there is no color '" + name.text() + "'", null)
                        .at(name.span())
                        .hint(Suggestions.among(name.text(), COLORS));
            }
            return bound.apply(execution);
        };
    }

    private <T> Function<Execution, T> converted(Expr expr, Function<@Nullable Object, T> conversion) {
        Function<Execution, @Nullable Object> value = any(expr);
        return execution -> {
            try {
                return conversion.apply(value.apply(execution));
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, expr.span());
            }
        };
    }

    /** A value of the host's, or a number. */
    Function<Execution, @Nullable Object> any(Expr expr) {
        if (expr instanceof Expr.Member member) {
            return on(member.target(), (execution, target) -> HostObjects.member(execution.run, target, member.name()));
        } else if (expr instanceof Expr.Index index) {
            Function<Execution, @Nullable Object> position = any(index.index());
            return on(
                    index.target(),
                    (execution, target) -> HostObjects.element(execution.run, target, position.apply(execution)));
        } else if (expr instanceof Expr.Call call) {
            List<Function<Execution, @Nullable Object>> arguments =
                    call.arguments().stream().map(this::any).toList();
            String method = call.callee() instanceof Expr.Member member ? member.name() : null;
            return on(
                    call.callee() instanceof Expr.Member member ? member.target() : call.callee(),
                    (execution, target) -> HostObjects.call(
                            execution.run,
                            target,
                            method,
                            arguments.stream()
                                    .map(argument -> argument.apply(execution))
                                    .toArray()));
        } else if (expr instanceof Expr.Name name && scopes.find(name.text()) == null) {
            String key = name.text().intern();
            return execution -> HostObjects.binding(execution.run, "", key, scopes.everDeclared());
        }
        return number(expr)::applyAsInt;
    }

    private Function<Execution, @Nullable Object> on(
            Expr owner, BiFunction<Execution, @Nullable Object, @Nullable Object> access) {
        Function<Execution, @Nullable Object> target = any(owner);
        return execution -> {
            try {
                return access.apply(execution, target.apply(execution));
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, owner.span());
            }
        };
    }

    private static boolean isOfHost(Expr expr) {
        return expr instanceof Expr.Name
                || expr instanceof Expr.Member
                || expr instanceof Expr.Index
                || expr instanceof Expr.Call;
    }

    private static ScriptError mismatch(String wanted, Expr found) {
        return new ScriptError(
                found.span(), "expected " + wanted + ", found '" + found.span().quote() + "'");
    }
}
