package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Stmt;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.SwfException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compiles statements. The loops are in {@link Loops}, and those that open a block of the player's in {@link Regions}.
 */
final class Statements {
    private final Generator generator;
    private final Emitter out;
    private final Loops loops;
    private final Regions regions;

    Statements(Generator generator, Emitter out) {
        this.generator = generator;
        this.out = out;
        this.loops = new Loops(generator, out);
        this.regions = new Regions(generator, out);
    }

    /** Its functions are defined first. */
    void block(List<Stmt> statements) {
        hoist(statements);
        statements(statements);
    }

    private void statements(List<Stmt> statements) {
        for (int i = 0; i < statements.size(); i++) {
            statement(statements.get(i));
        }
    }

    private void hoist(List<Stmt> statements) {
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i) instanceof Stmt.FunctionDeclaration declaration) {
                generator.functions.define(declaration.name(), declaration.function());
            }
        }
    }

    void statement(Stmt statement) {
        labelled(statement, List.of());
    }

    private void labelled(Stmt statement, List<String> labels) {
        Span enclosing = out.at;
        out.at = statement.span();
        try {
            compile(statement, labels);
        } catch (SwfException e) {
            throw ScriptError.locate(e, out.at);
        }
        out.at = enclosing;
    }

    private void compile(Stmt statement, List<String> labels) {
        Exits exits = generator.scope.exits;
        if (statement instanceof Stmt.Evaluate evaluate) {
            generator.expressions.effect(evaluate.expression());
        } else if (statement instanceof Stmt.Var variable) {
            generator.assignments.declare(variable);
        } else if (statement instanceof Stmt.Block block) {
            block(block.statements());
        } else if (statement instanceof Stmt.If choice) {
            ifElse(choice.branches());
        } else if (statement instanceof Stmt.Return leave) {
            generator.value(
                    leave.value() != null ? leave.value() : new Expr.Literal(Expr.Nothing.UNDEFINED, leave.span()));
            exits.returnValue();
        } else if (statement instanceof Stmt.Loop loop) {
            loops.loop(loop, labels);
        } else if (statement instanceof Stmt.ForIn loop) {
            loops.forIn(loop, labels);
        } else if (statement instanceof Stmt.Switch choice) {
            switchOn(choice);
        } else if (statement instanceof Stmt.Jump jump) {
            exits.jump(jump);
        } else if (statement instanceof Stmt.Labelled labelled) {
            Action.Label end = Emitter.label();
            List<String> all =
                    Stream.concat(labels.stream(), Stream.of(labelled.label())).toList();
            hoist(List.of(labelled.body()));
            exits.within(() -> labelled(labelled.body(), all), new Exits.Goal(false, all, false, end));
            out.place(end);
        } else if (statement instanceof Stmt.Throw raise) {
            out.require(Feature.ACTIONS_7.version(), "throw", raise.span());
            generator.value(raise.value());
            out.op(Opcode.THROW);
        } else if (statement instanceof Stmt.Try attempt) {
            regions.attempt(attempt);
        } else if (statement instanceof Stmt.Governed governed) {
            regions.governed(governed);
        }
    }

    private void ifElse(List<Stmt.Branch> branches) {
        Action.Label end = Emitter.label();
        for (int i = 0; i < branches.size(); i++) {
            Stmt.Branch branch = branches.get(i);
            Action.Label next = Emitter.label();
            if (branch.test() != null) {
                generator.expressions.jumpIf(branch.test(), false, next);
            }
            statement(branch.body());
            if (i < branches.size() - 1) {
                out.jump(end);
            }
            out.place(next);
        }
        out.place(end);
    }

    private void switchOn(Stmt.Switch choice) {
        List<Stmt.Branch> cases = choice.cases();
        List<Action.Label> bodies =
                Stream.generate(Emitter::label).limit(cases.size()).toList();
        Action.Label end = Emitter.label();
        Action.Label otherwise = end;
        // No code runs between tests for literals, so there the value can wait in a register instead of on the stack.
        boolean inRegister = generator.operators.has(Opcode.STRICT_EQUALS)
                && cases.stream().allMatch(each -> each.test() == null || each.test() instanceof Expr.Literal);
        cases.forEach(each -> hoist(((Stmt.Block) each.body()).statements()));
        generator.value(choice.value());
        if (inRegister) {
            out.popTo(Scope.SCRATCH);
        }
        for (int i = 0; i < cases.size(); i++) {
            Expr test = cases.get(i).test();
            if (test == null) {
                otherwise = bodies.get(i);
            } else {
                testCase(test, inRegister, bodies.get(i));
            }
        }
        if (!inRegister) {
            out.op(Opcode.POP);
        }
        out.jump(otherwise);
        generator.scope.exits.within(
                () -> {
                    for (int i = 0; i < cases.size(); i++) {
                        out.place(bodies.get(i));
                        statements(((Stmt.Block) cases.get(i).body()).statements());
                    }
                },
                new Exits.Goal(false, List.of(), true, end));
        out.place(end);
    }

    private void testCase(Expr test, boolean inRegister, Action.Label body) {
        if (inRegister) {
            out.pushRegister(Scope.SCRATCH);
            generator.operators.strictlyEqual(test);
            out.jumpIf(true, body);
            return;
        }
        Action.Label next = Emitter.label();
        out.op(Opcode.PUSH_DUPLICATE);
        generator.operators.strictlyEqual(test);
        out.jumpIf(false, next);
        out.op(Opcode.POP);
        out.jump(body);
        out.place(next);
    }
}
