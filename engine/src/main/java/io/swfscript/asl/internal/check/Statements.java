package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.code.Cell;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.asl.internal.syntax.Operator;
import io.swfscript.asl.internal.syntax.Stmt;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the statements of one scope. */
final class Statements {
    private final Unit unit;
    private final Scope scope;
    private final Expressions expressions;

    /** Where {@code return} leaves its value; null if there is none to leave. */
    private final @Nullable Variable result;

    private int loops;

    Statements(Unit unit, Scope scope, @Nullable Variable result) {
        this.unit = unit;
        this.scope = scope;
        this.result = result;
        expressions = new Expressions(unit, scope);
    }

    Ir of(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return new Ir.Block(block.statements().stream().map(this::of).toList());
        } else if (statement instanceof Stmt.Declaration declaration) {
            declaration.declarators().forEach(declarator -> declare(declaration.type(), declarator));
            return Ir.Block.EMPTY;
        } else if (statement instanceof Stmt.Function function) {
            throw new ScriptError(function.name().span(), "a function must be defined at the top level");
        } else if (statement instanceof Stmt.Directive) {
            throw new ScriptError(statement.span(), "directives must come before all declarations and statements");
        }
        Ir trace = Code.call(Session.class, "trace", statement.span(), Code.SESSION, Code.constant(statement.span()));
        return new Ir.Block(List.of(new Ir.Tracing(List.of(trace)), executable(statement)));
    }

    private Ir executable(Stmt statement) {
        if (statement instanceof Stmt.Evaluation evaluation) {
            return expressions.effect(evaluation.expression());
        } else if (statement instanceof Stmt.If choice) {
            List<Ir> parts = new ArrayList<>();
            for (Stmt.Branch branch : choice.branches()) {
                parts.add(expressions.of(branch.condition()).truth());
                parts.add(of(branch.body()));
            }
            parts.add(choice.otherwise() == null ? Ir.Block.EMPTY : of(choice.otherwise()));
            return new Ir.If(parts);
        } else if (statement instanceof Stmt.Loop loop) {
            return loop(loop);
        } else if (statement instanceof Stmt.Count count) {
            return count(count);
        } else if (statement instanceof Stmt.Jump jump) {
            if (loops == 0) {
                throw new ScriptError(
                        jump.span(), "'" + (jump.breaks() ? "break" : "continue") + "' is outside any loop");
            }
            return jump.breaks() ? Ir.Jump.BREAK : Ir.Jump.CONTINUE;
        }
        return leave((Stmt.Return) statement);
    }

    private void declare(Expr.Name typeName, Stmt.Declarator declarator) {
        Type type = Scope.typeNamed(typeName);
        Expr size = declarator.size();
        if (type == Type.VOID || (size != null && type.isDevice())) {
            throw new ScriptError(
                    typeName.span(), (size == null ? "a variable" : "an array") + " cannot be of the type " + type);
        }
        if (size != null && !(size instanceof Expr.IntLiteral)) {
            throw new ScriptError(size.span(), "the size in a declaration is a whole number")
                    .hint("assign .size to set it as the script runs");
        }
        if (unit.functions.containsKey(declarator.name().name()) && scope.isTopLevel()) {
            throw new ScriptError(
                    declarator.name().span(), "'$" + declarator.name().name() + "' is a function already");
        }
        scope.declare(
                declarator.name(),
                type,
                size instanceof Expr.IntLiteral literal ? Expressions.intOf(literal.value(), size.span()) : null);
    }

    private Ir loop(Stmt.Loop loop) {
        Ir start = loop.start() == null ? Ir.Block.EMPTY : expressions.effect(loop.start());
        // The body of a do may declare what its condition uses.
        Ir early = loop.testsFirst() ? null : body(loop.body());
        Ir condition = loop.condition() == null
                ? Ir.of(1)
                : expressions.of(loop.condition()).truth();
        Ir step = loop.step() == null ? Ir.Block.EMPTY : expressions.effect(loop.step());
        return new Ir.Block(List.of(
                start,
                new Ir.Loop(
                        condition, early != null ? early : body(loop.body()), step, loop.testsFirst(), loop.span())));
    }

    private Ir count(Stmt.Count count) {
        Span span = count.span();
        Location counter = expressions.assigned(count.counter(), new ArrayList<>());
        Type type = counter.type();
        if (!type.isNumber()) {
            throw new ScriptError(count.counter().span(), "a for counts an int or a float, not " + type.withArticle());
        }
        List<Ir> statements = new ArrayList<>(List.of(counter.write(expressions.of(count.from()))));
        Value limit = saved(expressions.of(count.limit()).to(type), statements);
        Value step = saved(
                (count.step() == null ? new Value(Type.INT, Ir.of(1), span) : expressions.of(count.step())).to(type),
                statements);
        Value upwards = apply(Operator.LESS_OR_EQUAL, counter.read(), limit);
        Value downwards = apply(Operator.GREATER_OR_EQUAL, counter.read(), limit);
        Value zero = new Value(type, Code.blank(type), span);
        Value goesOn = step.code() instanceof Ir.Constant constant && constant.value() instanceof Number number
                ? (number.floatValue() >= 0 ? upwards : downwards)
                : apply(
                        Operator.OR,
                        apply(Operator.AND, apply(Operator.GREATER_OR_EQUAL, step, zero), upwards),
                        apply(Operator.AND, apply(Operator.LESS, step, zero), downwards));
        statements.add(new Ir.Loop(
                goesOn.code(),
                body(count.body()),
                counter.write(apply(Operator.ADD, counter.read(), step)),
                true,
                span));
        return new Ir.Block(statements);
    }

    private static Value apply(Operator operator, Value left, Value right) {
        return new Operators(operator, left.span(), left.span()).apply(left, right);
    }

    private Value saved(Value number, List<Ir> statements) {
        if (number.code() instanceof Ir.Constant) {
            return number;
        }
        Cell cell = scope.routine.newVariable(number.type().holder());
        statements.add(Code.store(cell, number.code()));
        return Value.in(List.of(cell), number.type(), number.span());
    }

    private Ir body(Stmt body) {
        loops++;
        Ir code = of(body);
        loops--;
        return code;
    }

    private Ir leave(Stmt.Return statement) {
        Expr value = statement.value();
        if (value != null && result != null) {
            return new Ir.Block(List.of(
                    new Ir.Store(
                            result.cells(),
                            expressions.of(value).to(result.type()).parts()),
                    Ir.Jump.RETURN));
        }
        if (value != null) {
            throw new ScriptError(
                    value.span(),
                    scope.isTopLevel() ? "only a function can return a value" : "a void function returns no value");
        }
        if (result != null) {
            throw new ScriptError(
                    statement.span(),
                    "the function must return " + result.type().withArticle());
        }
        return Ir.Jump.RETURN;
    }

    /** Whether every way through a statement returns. A loop without a condition that can fail counts as doing so. */
    static boolean returns(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            return block.statements().stream().anyMatch(Statements::returns);
        } else if (statement instanceof Stmt.If choice) {
            return choice.otherwise() != null
                    && returns(choice.otherwise())
                    && choice.branches().stream().allMatch(branch -> returns(branch.body()));
        } else if (statement instanceof Stmt.Loop loop) {
            return loop.condition() == null
                    || loop.condition() instanceof Expr.IntLiteral
                    || loop.condition() instanceof Expr.Name
                    || (!loop.testsFirst() && returns(loop.body()));
        }
        return statement instanceof Stmt.Return;
    }
}
