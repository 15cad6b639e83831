package io.swfscript.cdef.internal.eval;

import io.swfscript.cdef.internal.figure.Glyph;
import io.swfscript.cdef.internal.figure.Ink;
import io.swfscript.cdef.internal.figure.Route;
import io.swfscript.cdef.internal.syntax.Command;
import io.swfscript.cdef.internal.syntax.Expr;
import io.swfscript.cdef.internal.syntax.Stmt;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.BlockScopes;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Compiles blocks, definitions and control flow. */
final class Statements {
    /** A compiled statement. */
    interface Step {
        Flow run(Execution execution);
    }

    final Arguments arguments;
    private final BlockScopes<Arguments.Slot> scopes = new BlockScopes<>();
    private final Orders orders;
    private final Warnings warnings;
    private Arguments.@Nullable Slot holder;
    private boolean inLoop;
    private int slots;

    Statements(Warnings warnings) {
        this.warnings = warnings;
        arguments = new Arguments(scopes, warnings);
        orders = new Orders(arguments);
    }

    int slotCount() {
        return slots;
    }

    /** Names and colors last to the end of their block. */
    Step block(Stmt.Block block) {
        scopes.enter();
        List<Stmt> statements = block.statements();
        Step[] steps = statements.stream().map(this::of).toArray(Step[]::new);
        scopes.leave();
        return execution -> {
            Ink outer = execution.ink;
            Flow flow = Flow.ONWARDS;
            for (int i = 0; i < steps.length && flow == Flow.ONWARDS; i++) {
                try {
                    execution.budget.step(1);
                    flow = steps[i].run(execution);
                } catch (RuntimeException e) {
                    throw ScriptError.locate(e, statements.get(i).span());
                }
            }
            execution.ink = outer;
            return flow;
        };
    }

    private Step of(Stmt statement) {
        if (statement instanceof Stmt.Order order) {
            return simply(orders.of(order, holder));
        } else if (statement instanceof Stmt.Definition definition) {
            return define(definition);
        } else if (statement instanceof Stmt.Copy copy) {
            return copy(copy);
        } else if (statement instanceof Stmt.Evaluation evaluation) {
            return arguments.any(evaluation.call()).andThen(result -> Flow.ONWARDS)::apply;
        } else if (statement instanceof Stmt.If choice) {
            return choose(choice);
        } else if (statement instanceof Stmt.For loop) {
            return loop(loop);
        }
        Flow flow = ((Stmt.Jump) statement).flow();
        flow.checkInLoop(inLoop, statement.span());
        return execution -> flow;
    }

    private static Step simply(Consumer<Execution> action) {
        return execution -> {
            action.accept(execution);
            return Flow.ONWARDS;
        };
    }

    /** The name can be used only after the definition, and no jump leaves one half made. */
    private Step define(Stmt.Definition definition) {
        Arguments.Slot slot =
                new Arguments.Slot(definition.isPath() ? Arguments.Kind.PATH : Arguments.Kind.GLYPH, slots++);
        Arguments.Slot outerHolder = holder;
        boolean outerLoop = inLoop;
        holder = slot;
        inLoop = false;
        Step body = block(definition.body());
        holder = outerHolder;
        inLoop = outerLoop;
        scopes.declare(definition.name().text(), definition.name().span(), slot);
        return simply(execution -> {
            execution.templates[slot.index()] =
                    definition.isPath() ? new Route(execution.memory) : new Glyph(execution.memory);
            body.run(execution);
            if (execution.templates[slot.index()] instanceof Route route) {
                route.measure();
            }
        });
    }

    private Step copy(Stmt.Copy copy) {
        int source =
                arguments.slot(new Expr.Name(copy.name().text(), copy.name().span()), Arguments.Kind.GLYPH);
        if (holder == null || holder.kind() != Arguments.Kind.GLYPH) {
            throw new ScriptError(copy.span(), "a glyph can be added only to a Glyph")
                    .hint(holder == null ? "Render shows it in the movie" : null);
        }
        int target = holder.index();
        return simply(execution -> ((Glyph) execution.template(target)).addCopyOf((Glyph) execution.template(source)));
    }

    private Step choose(Stmt.If choice) {
        List<ToIntFunction<Execution>> conditions = new ArrayList<>();
        List<Step> bodies = new ArrayList<>();
        for (Stmt.Branch branch : choice.branches()) {
            conditions.add(arguments.number(branch.condition()));
            bodies.add(branch(branch.body()));
        }
        Step otherwise = choice.otherwise() == null ? execution -> Flow.ONWARDS : branch(choice.otherwise());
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

    private Step branch(Stmt.Block body) {
        if (body.statements().size() == 1
                && body.statements().get(0) instanceof Stmt.Order order
                && (order.command() == Command.COLOR || order.command() == Command.FILL_COLOR)) {
            warnings.add(order.span(), "this color ends with its block, which draws nothing", "draw within the block");
        }
        return block(body);
    }

    private Step loop(Stmt.For loop) {
        Function<Execution, Range> values = arguments.range(loop.range());
        int slot = slots++;
        scopes.enter();
        scopes.declare(loop.counter().text(), loop.counter().span(), new Arguments.Slot(Arguments.Kind.COUNTER, slot));
        boolean outerLoop = inLoop;
        inLoop = true;
        Step body = block(loop.body());
        inLoop = outerLoop;
        scopes.leave();
        return simply(execution -> {
            Range range = values.apply(execution);
            Flow flow = Flow.ONWARDS;
            for (int value = range.from(); flow != Flow.BREAK && range.includes(value); value += range.step()) {
                execution.budget.step(1);
                execution.counters[slot] = value;
                flow = body.run(execution);
            }
        });
    }
}
