package io.swfscript.apscript.internal.analysis;

import io.swfscript.apscript.internal.syntax.Expr;
import io.swfscript.apscript.internal.syntax.Operator;
import io.swfscript.apscript.internal.syntax.Stmt;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.run.Flow;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists a program in the notation of the manual's stack machine. A function's variables are {@code lv[lvp-1]} and
 * down, and the script's own go by name.
 */
public final class StackCode {
    private record Exits(String next, String end) {}

    private final Resolution resolution;
    private final UnaryOperator<Expr> optimizer;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Exits> loops = new ArrayDeque<>();
    private String leave = "stop";
    private int labels;

    private StackCode(Resolution resolution, UnaryOperator<Expr> optimizer) {
        this.resolution = resolution;
        this.optimizer = optimizer;
    }

    public static String of(Stmt program, Resolution resolution, UnaryOperator<Expr> optimizer) {
        StackCode code = new StackCode(resolution, optimizer);
        for (Stmt.Declaration declaration : resolution.kept()) {
            code.out
                    .append(declaration.storage().name().toLowerCase(Locale.ROOT))
                    .append(":\n");
            code.declare(declaration);
        }
        code.label("main");
        code.statement(program);
        code.emit("stop");
        resolution.routines().values().forEach(code::function);
        return code.out.toString();
    }

    private void function(Resolution.Routine routine) {
        List<Expr.Name> parameters = routine.declaration().parameters();
        label(routine.declaration().name().text());
        emit("lvp+=" + routine.slots());
        for (int i = parameters.size() - 1; i >= 0; i--) {
            emit(place(parameters.get(i)) + "=pop");
        }
        leave = "lvp-=" + routine.slots() + "; PC=CS.pop()";
        statement(routine.declaration().body());
        emit("push NULL; " + leave);
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::statement);
        } else if (statement instanceof Stmt.Declaration declaration
                && declaration.storage().compareTo(Stmt.Storage.STATIC) < 0) {
            declare(declaration);
        } else if (statement instanceof Stmt.Assignment assignment) {
            assign(assignment.target(), assignment.value());
        } else if (statement instanceof Stmt.Evaluation evaluation) {
            push(evaluation.call());
            emit("pop");
        } else if (statement instanceof Stmt.Output output) {
            push(output.value());
            emit(output.escaped() ? "write html(pop)" : "write pop");
        } else if (statement instanceof Stmt.If choice) {
            choose(choice);
        } else if (statement instanceof Stmt.Loop loop) {
            loop(loop);
        } else if (statement instanceof Stmt.Each each) {
            Exits exits = new Exits(newLabel(), newLabel());
            push(each.source());
            emit(each.indices() ? "push indices(pop)" : "push values(pop)");
            label(exits.next());
            emit("if done(top) PC=" + exits.end() + "; " + place(each.variable()) + "=next(top)");
            body(each.body(), exits);
            emit("PC=" + exits.next());
            label(exits.end());
            emit("pop");
        } else if (statement instanceof Stmt.Jump jump) {
            if (jump.flow() == Flow.RETURN) {
                push(jump.value() == null ? new Expr.Literal(null, jump.span()) : jump.value());
            }
            emit(
                    jump.flow() == Flow.RETURN
                            ? leave
                            : "PC="
                                    + (jump.flow() == Flow.BREAK
                                            ? loops.element().end()
                                            : loops.element().next()));
        }
    }

    private void declare(Stmt.Declaration declaration) {
        if (declaration.value() != null) {
            assign(declaration.name(), declaration.value());
        } else if (declaration.size() != null) {
            push(declaration.size());
            emit(place(declaration.name()) + "=array(pop)");
        } else if (declaration.blank() != Stmt.Blank.NULL || declaration.storage() != Stmt.Storage.GLOBAL) {
            emit(place(declaration.name()) + "="
                    + (declaration.blank() == Stmt.Blank.NULL
                            ? "NULL"
                            : declaration.blank().name().toLowerCase(Locale.ROOT) + "()"));
        }
    }

    private void assign(Expr target, Expr value) {
        String place = address(target);
        if (optimizer.apply(value) instanceof Expr.Literal literal) {
            emit(place + "=" + spelling(literal.value()));
        } else {
            push(value);
            emit(place + "=pop");
        }
    }

    private String address(Expr target) {
        if (target instanceof Expr.Index index) {
            String outer = address(index.target());
            push(index.index());
            return outer + "[pop]";
        }
        return place((Expr.Name) target);
    }

    private void choose(Stmt.If choice) {
        String end = newLabel();
        for (Stmt.Branch branch : choice.branches()) {
            String next = newLabel();
            push(branch.condition());
            emit("if not pop PC=" + next);
            statement(branch.body());
            emit("PC=" + end);
            label(next);
        }
        Stream.ofNullable(choice.otherwise()).forEach(this::statement);
        label(end);
    }

    private void loop(Stmt.Loop loop) {
        String top = newLabel();
        Exits exits = new Exits(newLabel(), newLabel());
        if (loop.testsFirst()) {
            emit("PC=" + exits.next());
        }
        label(top);
        body(loop.body(), exits);
        label(exits.next());
        push(loop.condition());
        emit("if pop PC=" + top);
        label(exits.end());
    }

    private void body(Stmt body, Exits exits) {
        loops.push(exits);
        statement(body);
        loops.pop();
    }

    private void push(Expr written) {
        value(optimizer.apply(written));
    }

    private void value(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            emit("push " + spelling(literal.value()));
        } else if (expr instanceof Expr.Name name) {
            emit("push " + place(name));
        } else if (expr instanceof Expr.Unary unary) {
            value(unary.operand());
            emit("push (" + unary.sign() + "pop)");
        } else if (expr instanceof Expr.Chain chain) {
            value(chain.first());
            chain.links().forEach(this::link);
        } else if (expr instanceof Expr.ArrayLiteral array) {
            array.elements().forEach(this::value);
            emit("push [" + pops(array.elements()) + "]");
        } else if (expr instanceof Expr.Member member) {
            value(member.target());
            emit("push pop." + member.name().text());
        } else if (expr instanceof Expr.Index index) {
            value(index.target());
            value(index.index());
            emit("push pop[pop]");
        } else {
            call((Expr.Call) expr);
        }
    }

    private void link(Infix.Link<Operator, Expr> link) {
        Operator operator = link.operator();
        String decided = operator.isLogical() ? newLabel() : null;
        if (decided != null) {
            emit("if " + (operator == Operator.AND ? "not " : "") + "top PC=" + decided + "; pop");
        }
        value(link.operand());
        if (decided != null) {
            label(decided);
        }
        emit(
                decided != null
                        ? "push bool(pop)"
                        : "push (pop"
                                + (Character.isLetter(operator.toString().charAt(0)) ? " " + operator + " " : operator)
                                + "pop)");
    }

    private void call(Expr.Call call) {
        String name = call.callee() instanceof Expr.Name function ? function.text() : null;
        if (name == null) {
            value(call.callee() instanceof Expr.Member member ? member.target() : call.callee());
        }
        call.arguments().forEach(this::value);
        String callee = name != null
                ? name
                : call.callee() instanceof Expr.Member member
                        ? "pop." + member.name().text()
                        : "pop";
        emit(
                name != null && resolution.routines().containsKey(name)
                        ? "CS.push(PC); PC=" + name
                        : "push " + callee + "(" + pops(call.arguments()) + ")");
    }

    private static String pops(List<Expr> values) {
        return String.join(",", Collections.nCopies(values.size(), "pop"));
    }

    private String place(Expr.Name name) {
        Variable variable = resolution.meaningOf(name);
        return variable == null ? name.text() : variable.local ? "lv[lvp-" + (variable.slot + 1) + "]" : variable.key;
    }

    private static String spelling(@Nullable Object value) {
        return value == null ? "NULL" : value instanceof String text ? Scanning.quote(text) : value.toString();
    }

    private String newLabel() {
        return "L" + ++labels;
    }

    private void label(String name) {
        out.append(name).append(":\n");
    }

    private void emit(String instruction) {
        out.append("  ").append(instruction).append(";\n");
    }
}
