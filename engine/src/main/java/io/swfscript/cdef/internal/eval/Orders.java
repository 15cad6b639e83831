package io.swfscript.cdef.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.cdef.internal.figure.Glyph;
import io.swfscript.cdef.internal.figure.Ink;
import io.swfscript.cdef.internal.figure.Motion;
import io.swfscript.cdef.internal.figure.Outline;
import io.swfscript.cdef.internal.figure.Position;
import io.swfscript.cdef.internal.figure.Route;
import io.swfscript.cdef.internal.syntax.Command;
import io.swfscript.cdef.internal.syntax.Expr;
import io.swfscript.cdef.internal.syntax.Stmt;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.swf.type.Color;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Compiles the primitives and the actions. */
final class Orders {
    private final Arguments arguments;

    Orders(Arguments arguments) {
        this.arguments = arguments;
    }

    /** {@code holder} is the Glyph or Path that the statement stands in, if any. */
    Consumer<Execution> of(Stmt.Order order, Arguments.@Nullable Slot holder) {
        List<Expr> values = order.arguments();
        return switch (order.command()) {
            case COLOR, FILL_COLOR -> {
                Function<Execution, UnaryOperator<Ink>> change =
                        inking(order.command() == Command.COLOR, values.get(0));
                yield execution -> execution.ink = change.apply(execution).apply(execution.ink);
            }
            case SET_COLOR, SET_FILL_COLOR -> {
                int glyph = arguments.slot(values.get(0), Arguments.Kind.GLYPH);
                Function<Execution, UnaryOperator<Ink>> change =
                        inking(order.command() == Command.SET_COLOR, values.get(1));
                yield execution -> ((Glyph) execution.template(glyph)).recolor(change.apply(execution));
            }
            case ROTATE, TRANSLATE -> move(values);
            case RENDER -> {
                require(holder == null, order, "cannot stand in a Glyph or a Path");
                yield render(values);
            }
            case INT -> {
                require(holder != null && holder.kind() == Arguments.Kind.PATH, order, "must stand in a Path");
                ToIntFunction<Execution> percent = arguments.small(values.get(0));
                yield execution -> ((Route)
                                execution.template(requireNonNull(holder).index()))
                        .startAt(percent.applyAsInt(execution));
            }
            default -> {
                require(holder != null, order, "must stand in a Glyph or a Path");
                Function<Execution, Outline> outline = outline(order.command(), values);
                yield execution ->
                        execution.template(requireNonNull(holder).index()).add(outline.apply(execution), execution.ink);
            }
        };
    }

    private static void require(boolean allowed, Stmt.Order order, String rule) {
        if (!allowed) {
            throw new ScriptError(order.span(), order.command() + " " + rule);
        }
    }

    private Function<Execution, UnaryOperator<Ink>> inking(boolean stroke, Expr value) {
        Function<Execution, @Nullable Color> color = arguments.color(value);
        return execution -> {
            Color chosen = color.apply(execution);
            return ink -> stroke ? ink.withStroke(chosen) : ink.withFill(chosen);
        };
    }

    private Consumer<Execution> move(List<Expr> values) {
        int slot = arguments.slot(values.get(0), Arguments.Kind.GLYPH, Arguments.Kind.PATH);
        ToIntFunction<Execution> degrees = values.size() == 3 ? arguments.number(values.get(1)) : null;
        Function<Execution, Position> position = arguments.position(values.get(values.size() - 1));
        return execution -> execution
                .template(slot)
                .move(
                        degrees == null
                                ? new Motion(0, position.apply(execution))
                                : Motion.turn(degrees.applyAsInt(execution), position.apply(execution)));
    }

    private Consumer<Execution> render(List<Expr> values) {
        int glyph = arguments.slot(values.get(0), Arguments.Kind.GLYPH);
        Function<Execution, Range> frames = values.get(1) instanceof Expr.Range
                ? arguments.range(values.get(1))
                : single(arguments.small(values.get(1)));
        int path = values.size() == 3 ? arguments.slot(values.get(2), Arguments.Kind.PATH) : -1;
        return execution -> execution.render(
                (Glyph) execution.template(glyph),
                frames.apply(execution),
                path < 0 ? null : (Route) execution.template(path));
    }

    private static Function<Execution, Range> single(ToIntFunction<Execution> frame) {
        return execution -> {
            int number = frame.applyAsInt(execution);
            return new Range(number, number, 1);
        };
    }

    private Function<Execution, Outline> outline(Command command, List<Expr> values) {
        if (command == Command.CIRCLE || command == Command.ELLIPSE) {
            Function<Execution, Position> center = arguments.position(values.get(0));
            List<ToIntFunction<Execution>> sizes = values.stream()
                    .skip(1)
                    .map(size -> arguments.number(size, "a size", 0, Short.MAX_VALUE))
                    .toList();
            return execution -> {
                Position middle = center.apply(execution);
                int first = sizes.get(0).applyAsInt(execution);
                return sizes.size() == 1
                        ? new Outline.Oval(middle, first, first)
                        : new Outline.Oval(middle, first / 2.0, sizes.get(1).applyAsInt(execution) / 2.0);
            };
        }
        List<Function<Execution, Position>> corners =
                values.stream().map(arguments::position).toList();
        if (command == Command.RECT) {
            return execution -> Outline.Corners.ofRectangle(
                    corners.get(0).apply(execution), corners.get(1).apply(execution));
        }
        return execution -> new Outline.Corners(
                corners.stream().map(corner -> corner.apply(execution)).toList());
    }
}
