package io.swfscript.apscript.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.apscript.internal.analysis.Resolution;
import io.swfscript.apscript.internal.analysis.Variable;
import io.swfscript.apscript.internal.syntax.Expr;
import io.swfscript.apscript.internal.syntax.Stmt;
import io.swfscript.apscript.internal.value.Addressing;
import io.swfscript.apscript.internal.value.ApArray;
import io.swfscript.apscript.internal.value.Values;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.text.Html;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Compiles statements. */
final class Statements {
    /** A compiled statement. */
    interface Step {
        Flow run(Execution execution);
    }

    private static final Step NOTHING = execution -> Flow.ONWARDS;

    private final Resolution resolution;
    private final UnaryOperator<Expr> optimizer;
    private final Expressions expressions;

    Statements(Resolution resolution, UnaryOperator<Expr> optimizer, Map<String, Step> bodies) {
        this.resolution = resolution;
        this.optimizer = optimizer;
        expressions = new Expressions(resolution, bodies);
    }

    Step of(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements().size() == 1 && block.statements().get(0) instanceof Stmt.Block inner
                    ? of(inner)
                    : sequence(block.statements());
        } else if (statement instanceof Stmt.Declaration declaration) {
            return declare(declaration);
        } else if (statement instanceof Stmt.Assignment assignment) {
            return assign(assignment);
        } else if (statement instanceof Stmt.Evaluation evaluation) {
            return simply(code(evaluation.call())::eval);
        } else if (statement instanceof Stmt.Output output) {
            Expressions.Code value = code(output.value());
            return simply(execution -> {
                String text = execution.heap().text(value.eval(execution));
                execution.budget.need(output.escaped() ? 12L * text.length() : 0);
                execution.world().print(output.escaped() ? Html.escape(text) : text);
            });
        } else if (statement instanceof Stmt.If choice) {
            return choose(choice);
        } else if (statement instanceof Stmt.Loop loop) {
            Expressions.Code condition = code(loop.condition());
            Step body = of(loop.body());
            return execution ->
                    repeat(execution, body, !loop.testsFirst(), () -> Values.toBool(condition.eval(execution)));
        } else if (statement instanceof Stmt.Each each) {
            return each(each);
        } else if (statement instanceof Stmt.Jump jump) {
            Expressions.Code value = jump.value() == null ? execution -> null : code(jump.value());
            return execution -> {
                execution.returned = value.eval(execution);
                return jump.flow();
            };
        }
        return NOTHING;
    }

    /** The value that a declaration gives. */
    Expressions.Code firstValue(Stmt.Declaration declaration) {
        Expressions.Code given = declaration.value() != null ? code(declaration.value()) : null;
        Expressions.Code size = declaration.size() != null ? code(declaration.size()) : execution -> 0L;
        return Expressions.at(
                declaration.span(),
                switch (declaration.blank()) {
                    case NULL -> given != null ? given : execution -> null;
                    case MAP ->
                        given != null ? given : execution -> execution.heap().newMap();
                    case ARRAY ->
                        given != null
                                ? given
                                : execution -> {
                                    ApArray array = execution.heap().newArray();
                                    array.growTo(Values.toIndex(size.eval(execution)));
                                    return array;
                                };
                });
    }

    private Expressions.Code code(Expr expr) {
        return expressions.of(optimizer.apply(expr));
    }

    private static Step simply(Consumer<Execution> action) {
        return execution -> {
            action.accept(execution);
            return Flow.ONWARDS;
        };
    }

    private Step sequence(List<Stmt> statements) {
        Step[] steps = statements.stream().map(this::of).toArray(Step[]::new);
        return execution -> {
            for (int i = 0; i < steps.length; i++) {
                try {
                    execution.budget.step(1);
                    Flow flow = steps[i].run(execution);
                    if (flow != Flow.ONWARDS) {
                        return flow;
                    }
                } catch (RuntimeException e) {
                    throw ScriptError.locate(e, statements.get(i).span());
                }
            }
            return Flow.ONWARDS;
        };
    }

    /** A variable that is kept gets its first value before the run. A global one without a value keeps what it has. */
    private Step declare(Stmt.Declaration declaration) {
        Variable variable = variable(declaration.name());
        if (variable.isKept()) {
            return NOTHING;
        }
        Expressions.Code value = firstValue(declaration);
        boolean keeps = declaration.storage() == Stmt.Storage.GLOBAL && declaration.value() == null;
        return simply(execution -> {
            if (!keeps || execution.shared[variable.slot] == null) {
                execution.home(variable)[variable.slot] = value.eval(execution);
            }
        });
    }

    private Step assign(Stmt.Assignment assignment) {
        Deque<Expr> written = new ArrayDeque<>();
        Expr root = assignment.target();
        for (; root instanceof Expr.Index index; root = index.target()) {
            written.push(index.index());
        }
        Variable variable = variable((Expr.Name) root);
        List<Expressions.Code> indices = written.stream().map(this::code).toList();
        Expressions.Code value = code(assignment.value());
        if (indices.isEmpty()) {
            return execution -> {
                execution.home(variable)[variable.slot] = value.eval(execution);
                return Flow.ONWARDS;
            };
        }
        return simply(execution -> {
            Object[] keys = new Object[indices.size()];
            Arrays.setAll(keys, i -> indices.get(i).eval(execution));
            Object assigned = value.eval(execution);
            Object[] home = execution.home(variable);
            try {
                home[variable.slot] = write(execution, home[variable.slot], keys, 0, assigned);
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, assignment.span());
            }
        });
    }

    /** A list or map of the host's stays as it is: the variable gets a copy. */
    private static Object write(
            Execution execution, @Nullable Object holder, @Nullable Object[] keys, int level, @Nullable Object value) {
        Object own = Members.isOfHost(holder) ? execution.heap().adopt(holder) : holder;
        Object part = level == keys.length - 1
                ? value
                : write(
                        execution,
                        own == null ? null : Addressing.read(execution.heap(), own, keys[level]),
                        keys,
                        level + 1,
                        value);
        return Addressing.write(execution.heap(), own, keys[level], part);
    }

    private Step choose(Stmt.If choice) {
        Expressions.Code[] conditions = choice.branches().stream()
                .map(branch -> code(branch.condition()))
                .toArray(Expressions.Code[]::new);
        Step[] bodies =
                choice.branches().stream().map(branch -> of(branch.body())).toArray(Step[]::new);
        Step otherwise = choice.otherwise() == null ? NOTHING : of(choice.otherwise());
        return execution -> {
            for (int i = 0; i < conditions.length; i++) {
                execution.budget.step(1);
                if (Values.toBool(conditions[i].eval(execution))) {
                    return bodies[i].run(execution);
                }
            }
            return otherwise.run(execution);
        };
    }

    private Step each(Stmt.Each each) {
        Variable variable = variable(each.variable());
        Expressions.Code source = code(each.source());
        Step body = of(each.body());
        return execution -> {
            Iterator<@Nullable Object> items;
            try {
                items = Members.items(execution, source.eval(execution), each.indices());
            } catch (RuntimeException e) {
                throw ScriptError.locate(e, each.source().span());
            }
            return repeat(execution, body, false, () -> {
                boolean more = items.hasNext();
                if (more) {
                    execution.home(variable)[variable.slot] = items.next();
                }
                return more;
            });
        };
    }

    private static Flow repeat(Execution execution, Step body, boolean atLeastOnce, BooleanSupplier goesOn) {
        for (boolean more = atLeastOnce || goesOn.getAsBoolean(); more; more = goesOn.getAsBoolean()) {
            execution.budget.step(1);
            Flow flow = body.run(execution);
            if (flow == Flow.BREAK || flow == Flow.RETURN) {
                return flow == Flow.BREAK ? Flow.ONWARDS : flow;
            }
        }
        return Flow.ONWARDS;
    }

    private Variable variable(Expr.Name name) {
        return requireNonNull(resolution.meaningOf(name));
    }
}
