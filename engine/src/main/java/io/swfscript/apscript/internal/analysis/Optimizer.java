package io.swfscript.apscript.internal.analysis;

import io.swfscript.apscript.internal.library.Builtin;
import io.swfscript.apscript.internal.library.Functions;
import io.swfscript.apscript.internal.syntax.Expr;
import io.swfscript.apscript.internal.syntax.Operator;
import io.swfscript.apscript.internal.value.Heap;
import io.swfscript.apscript.internal.value.Operations;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites expressions as appendix A of the manual describes, wherever that cannot change a result. So floats are
 * never regrouped, and what would fail is left to fail when it runs.
 */
public final class Optimizer {
    /** Longer strings are left for the run, which counts their memory. */
    private static final int LONGEST_FOLDED = 1024;

    /** Each makes the tree of a chain deeper. */
    private static final int MOST_REGROUPINGS = 4;

    private final Resolution resolution;
    private final Types types;
    private final Heap heap;
    private final Map<Variable, Expr> constants = new HashMap<>();

    public Optimizer(Resolution resolution, Budget budget) {
        this.resolution = resolution;
        types = new Types(resolution);
        heap = new Heap(budget, Stream::empty, () -> ZoneOffset.UTC);
        for (Variable variable : resolution.variables()) {
            Expr only = variable.assigned.size() == 1 ? variable.assigned.get(0) : null;
            if (only != null && optimize(only) instanceof Expr.Literal constant) {
                constants.put(variable, constant);
            }
        }
    }

    public Expr optimize(Expr expr) {
        Span span = expr.span();
        if (expr instanceof Expr.Name name) {
            return resolution.isSettled(name)
                            && constants.get(resolution.meaningOf(name)) instanceof Expr.Literal constant
                    ? new Expr.Literal(constant.value(), span)
                    : name;
        } else if (expr instanceof Expr.Unary unary) {
            Expr operand = optimize(unary.operand());
            Expr folded = operand instanceof Expr.Literal literal
                    ? fold(span, () -> Operations.unary(unary.sign(), literal.value()))
                    : null;
            return folded != null ? folded : new Expr.Unary(unary.sign(), operand, span);
        } else if (expr instanceof Expr.Chain chain) {
            return chain(chain);
        } else if (expr instanceof Expr.ArrayLiteral array) {
            return new Expr.ArrayLiteral(
                    array.elements().stream().map(this::optimize).toList(), span);
        } else if (expr instanceof Expr.Member member) {
            return new Expr.Member(optimize(member.target()), member.name(), span);
        } else if (expr instanceof Expr.Index index) {
            return new Expr.Index(optimize(index.target()), optimize(index.index()), span);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        }
        return expr;
    }

    private Expr call(Expr.Call call) {
        List<Expr> arguments = call.arguments().stream().map(this::optimize).toList();
        Builtin<Heap> pure = call.callee() instanceof Expr.Name name
                        && !resolution.routines().containsKey(name.text())
                ? Functions.PURE.get(name.text())
                : null;
        Expr folded = pure != null && arguments.size() == 1 && arguments.get(0) instanceof Expr.Literal literal
                ? fold(call.span(), () -> pure.body().apply(heap, new Object[] {literal.value()}))
                : null;
        return folded != null
                ? folded
                : new Expr.Call(
                        call.callee() instanceof Expr.Name ? call.callee() : optimize(call.callee()),
                        arguments,
                        call.span());
    }

    /**
     * Folds from the left as far as that goes, regroups the runs of operators that allow it, and simplifies the
     * rest one by one.
     */
    private Expr chain(Expr.Chain chain) {
        List<Infix.Link<Operator, Expr>> links =
                chain.links().stream().map(link -> link.map(this::optimize)).toList();
        Expr first = optimize(chain.first());
        int next = 0;
        for (Expr folded; next < links.size() && (folded = fold(first, links.get(next))) != null; next++) {
            first = folded;
        }
        List<Infix.Link<Operator, Expr>> kept = new ArrayList<>();
        Types.Known type = types.of(first);
        int regroupings = 0;
        while (next < links.size()) {
            int end = regroupings < MOST_REGROUPINGS ? endOfRun(type, links, next) : next;
            Infix.Link<Operator, Expr> link = links.get(next);
            if (end > next) {
                first = Regrouping.of(
                        kept.isEmpty() ? first : new Expr.Chain(first, kept, chain.span()),
                        links.subList(next, end),
                        type);
                kept = new ArrayList<>();
                regroupings++;
            } else if (!isIneffective(type, link)) {
                kept.add(withoutDivision(link));
            }
            type = Types.after(type, link.operator(), types.of(link.operand()));
            next = Math.max(end, next + 1);
        }
        return kept.isEmpty() ? first : new Expr.Chain(first, kept, chain.span());
    }

    /** The index after the links from {@code start} that may be grouped in any way. */
    private int endOfRun(Types.Known left, List<Infix.Link<Operator, Expr>> links, int start) {
        Operator operator = links.get(start).operator();
        boolean regroups = operator.isLogical()
                || (left == Types.Known.STRING && operator == Operator.ADD)
                || (left == Types.Known.INTEGER
                        && EnumSet.of(
                                        Operator.BIT_OR,
                                        Operator.BIT_XOR,
                                        Operator.BIT_AND,
                                        Operator.ADD,
                                        Operator.SUBTRACT,
                                        Operator.MULTIPLY)
                                .contains(operator));
        int end = start;
        while (regroups && end < links.size()) {
            Infix.Link<Operator, Expr> link = links.get(end);
            boolean alike = link.operator() == operator
                    || (left == Types.Known.INTEGER && Regrouping.isSum(operator) && Regrouping.isSum(link.operator()));
            if (!alike || !(operator.isLogical() || types.of(link.operand()) == left)) {
                break;
            }
            end++;
        }
        return end;
    }

    private static boolean isIneffective(Types.Known left, Infix.Link<Operator, Expr> link) {
        Object value = link.operand() instanceof Expr.Literal literal ? literal.value() : null;
        boolean exact = (left == Types.Known.INTEGER && value instanceof Long)
                || (left == Types.Known.FLOAT && value instanceof Number);
        return exact
                && switch (link.operator()) {
                    case MULTIPLY, DIVIDE -> Values.toFloat(value) == 1;
                    case SUBTRACT -> Double.compare(Values.toFloat(value), 0) == 0;
                    // Adding zero to a float's negative zero changes it.
                    case ADD, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT ->
                        left == Types.Known.INTEGER && Values.toFloat(value) == 0;
                    default -> false;
                };
    }

    /** Only a power of two has an exact reciprocal. */
    private static Infix.Link<Operator, Expr> withoutDivision(Infix.Link<Operator, Expr> link) {
        if (link.operator() == Operator.DIVIDE
                && link.operand() instanceof Expr.Literal literal
                && literal.value() instanceof Double divisor
                && Math.abs(divisor) == Math.scalb(1.0, Math.getExponent(divisor))
                && Math.abs(Math.getExponent(divisor)) < Double.MAX_EXPONENT) {
            return new Infix.Link<>(Operator.MULTIPLY, link.sign(), new Expr.Literal(1 / divisor, literal.span()));
        }
        return link;
    }

    private @Nullable Expr fold(Expr left, Infix.Link<Operator, Expr> link) {
        return left instanceof Expr.Literal a && link.operand() instanceof Expr.Literal b && !isLong(a) && !isLong(b)
                ? fold(left.span(), () -> Operations.binary(heap, link.operator(), a.value(), b.value()))
                : null;
    }

    private static boolean isLong(Expr.Literal literal) {
        return literal.value() instanceof String text && text.length() > LONGEST_FOLDED;
    }

    /** Null if the operation fails. */
    private static @Nullable Expr fold(Span span, Supplier<@Nullable Object> operation) {
        try {
            return new Expr.Literal(operation.get(), span);
        } catch (ScriptError failsWhenItRuns) {
            return null;
        }
    }
}
