package io.swfscript.sfal.internal.eval;

import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.sfal.internal.syntax.Expr;
import io.swfscript.sfal.internal.syntax.Stmt;
import io.swfscript.sfal.internal.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Checks and compiles statements. */
final class Statements {
    /** A compiled statement. */
    interface Step {
        Flow run(Execution execution);
    }

    private static final Step NOTHING = execution -> Flow.ONWARDS;

    private final Names names;
    private final Expressions expressions;
    private int loops;

    Statements(Names names) {
        this.names = names;
        expressions = new Expressions(names);
    }

    /** The statements in turn, in the scope that is open. */
    Step sequence(List<Stmt> statements) {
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

    /** Makes the variables blank before {@code body} runs, since it may skip the statements that create them. */
    static Step withBlank(List<Names.Variable> variables, Step body) {
        return variables.isEmpty()
                ? body
                : execution -> {
                    execution.budget.step(variables.size());
                    variables.forEach(
                            variable -> variable.home(execution)[variable.slot()] = execution.blank(variable.type()));
                    return body.run(execution);
                };
    }

    private Step of(Stmt statement) {
        if (statement instanceof Stmt.Evaluation evaluation) {
            return evaluate(evaluation.expression());
        } else if (statement instanceof Stmt.Block block) {
            names.scopes.enter();
            Step body = sequence(block.statements());
            return withBlank(names.scopes.leave(), body);
        } else if (statement instanceof Stmt.Declaration declaration) {
            return declare(declaration);
        } else if (statement instanceof Stmt.Function function) {
            define(function);
            return NOTHING;
        } else if (statement instanceof Stmt.If choice) {
            return choose(choice);
        } else if (statement instanceof Stmt.For loop) {
            return loop(loop);
        }
        return jump((Stmt.Jump) statement);
    }

    private Step evaluate(@Nullable Expr expression) {
        if (expression == null) {
            return NOTHING;
        }
        Typed.Code code = expressions.of(expression).code();
        return execution -> {
            code.eval(execution);
            return Flow.ONWARDS;
        };
    }

    private Step declare(Stmt.Declaration declaration) {
        Type type = declaration.type();
        Typed.Code value = declaration.value() == null || type.is(Type.Kind.VOID)
                ? null
                : expressions.of(declaration.value()).to(type);
        if (value == null && type.size() == Type.ANY_SIZE) {
            throw new ScriptError(declaration.span(), "an array needs a size or a value");
        }
        Names.Variable variable =
                names.declare(declaration.name().text(), declaration.name().span(), type);
        return value == null
                ? NOTHING
                : execution -> {
                    variable.home(execution)[variable.slot()] = value.eval(execution);
                    return Flow.ONWARDS;
                };
    }

    private void define(Stmt.Function function) {
        Names.Routine routine = names.functions.get(function.name().text());
        if (routine == null || !routine.declaration.name().equals(function.name())) {
            throw new ScriptError(
                    function.name().span(),
                    routine == null || names.scopes.depth() > 1
                            ? "a function must be declared at the top level"
                            : "'" + function.name().text() + "' is declared already");
        }
        names.current = routine;
        names.scopes.enter();
        function.parameters()
                .forEach(parameter ->
                        names.declare(parameter.name().text(), parameter.name().span(), parameter.type()));
        Step body = sequence(function.body().statements());
        List<Names.Variable> variables = names.scopes.leave();
        routine.body = withBlank(variables.subList(function.parameters().size(), variables.size()), body);
        names.current = null;
    }

    private Step choose(Stmt.If choice) {
        List<ToIntFunction<Execution>> conditions = new ArrayList<>();
        List<Step> bodies = new ArrayList<>();
        for (Stmt.Branch branch : choice.branches()) {
            conditions.add(expressions.of(branch.condition()).asInt());
            bodies.add(of(branch.body()));
        }
        Step otherwise = choice.otherwise() == null ? NOTHING : of(choice.otherwise());
        return execution -> {
            for (int i = 0; i < conditions.size(); i++) {
                execution.budget.step(1);
                if (conditions.get(i).applyAsInt(execution) != 0) {
                    return bodies.get(i).run(execution);
                }
            }
            return otherwise.run(execution);
        };
    }

    private Step loop(Stmt.For loop) {
        Step start = evaluate(loop.start());
        ToIntFunction<Execution> condition = loop.condition() == null
                ? execution -> 1
                : expressions.of(loop.condition()).asInt();
        Step step = evaluate(loop.step());
        loops++;
        Step body = of(loop.body());
        loops--;
        return execution -> {
            for (start.run(execution); condition.applyAsInt(execution) != 0; step.run(execution)) {
                execution.budget.step(1);
                Flow flow = body.run(execution);
                if (flow == Flow.BREAK || flow == Flow.RETURN) {
                    return flow == Flow.BREAK ? Flow.ONWARDS : flow;
                }
            }
            return Flow.ONWARDS;
        };
    }

    private Step jump(Stmt.Jump jump) {
        if (jump.flow() != Flow.RETURN) {
            jump.flow().checkInLoop(loops > 0, jump.span());
            return execution -> jump.flow();
        }
        Type result = names.current == null ? Type.VOID : names.current.declaration.result();
        if ((jump.value() == null) != result.is(Type.Kind.VOID)) {
            throw new ScriptError(
                    jump.span(),
                    jump.value() == null
                            ? "the function must return " + result
                            : "only a function with a type returns a value");
        }
        Typed.Code value = jump.value() == null
                ? execution -> null
                : expressions.of(jump.value()).to(result);
        return execution -> {
            execution.returned = value.eval(execution);
            return Flow.RETURN;
        };
    }
}
