package io.swfscript.apscript.internal.analysis;

import io.swfscript.apscript.internal.syntax.Expr;
import io.swfscript.apscript.internal.syntax.Operator;
import io.swfscript.apscript.internal.syntax.Stmt;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variables and functions of a program. A function's variables are its own, from their first declaration or
 * assignment to its end.
 */
public final class Resolution {
    /** A function with the number of its variables. */
    public record Routine(Stmt.Function declaration, int slots) {}

    private final IdentityHashMap<Expr.Name, Variable> meanings = new IdentityHashMap<>();
    private final Set<Expr.Name> settledReads = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Variable> topLevel = new LinkedHashMap<>();
    private final Map<String, Stmt.Function> declared = new LinkedHashMap<>();
    private final Map<String, Routine> routines = new LinkedHashMap<>();
    private final List<Stmt.Declaration> kept = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private int sharedSlots;

    // The function that is being resolved, if any.
    private Stmt.@Nullable Function function;
    private Map<String, Variable> scope = topLevel;
    private int localSlots;
    private int loops;

    /** The variables that are sure to have been assigned at this point, and the order in which they became so. */
    private final Set<Variable> settled = new HashSet<>();

    private final Deque<Variable> settledOrder = new ArrayDeque<>();
    private int conditions;
    private boolean beforeRun;

    public Resolution(Stmt.Block program) {
        collect(program, true);
        statement(program);
        for (Stmt.Function each : declared.values()) {
            function = each;
            scope = new HashMap<>();
            localSlots = 0;
            settled.clear();
            settledOrder.clear();
            for (Expr.Name parameter : each.parameters()) {
                if (scope.containsKey(parameter.text())) {
                    throw new ScriptError(parameter.span(), "there is already a parameter '" + parameter.text() + "'");
                }
                assign(parameter, declare(parameter, Stmt.Storage.PLAIN), null);
            }
            statement(each.body());
            routines.put(each.name().text(), new Routine(each, localSlots));
        }
    }

    /** Null for a binding or a built-in. */
    public @Nullable Variable meaningOf(Expr.Name name) {
        return meanings.get(name);
    }

    public Map<String, Variable> topLevel() {
        return topLevel;
    }

    public Map<String, Routine> routines() {
        return routines;
    }

    /** The declarations of the static and persistent variables. */
    public List<Stmt.Declaration> kept() {
        return kept;
    }

    public int sharedSlots() {
        return sharedSlots;
    }

    /** Of all variables, for hints. */
    public Set<String> names() {
        return names;
    }

    List<Variable> variables() {
        return variables;
    }

    /** Whether the variable that this reads must have been assigned before, in the same call. */
    boolean isSettled(Expr.Name read) {
        return settledReads.contains(read);
    }

    /** Finds the functions and the global variables, which can be used before they are declared. */
    private void collect(Stmt statement, boolean atTop) {
        if (statement instanceof Stmt.Function each) {
            if (!atTop) {
                throw new ScriptError(each.name().span(), "a function must be declared at the top level");
            }
            Stmt.Function earlier = declared.put(each.name().text(), each);
            if (earlier != null) {
                throw new ScriptError(
                        each.name().span(),
                        "'" + each.name().text() + "' is declared already, in "
                                + earlier.span().describeFrom(each.span()));
            }
            collect(each.body(), false);
        } else if (statement instanceof Stmt.Declaration declaration && declaration.storage() == Stmt.Storage.GLOBAL) {
            declare(declaration.name(), Stmt.Storage.GLOBAL);
        } else if (statement instanceof Stmt.Block block) {
            block.statements().forEach(inner -> collect(inner, atTop));
        } else if (statement instanceof Stmt.If choice) {
            Stream.concat(choice.branches().stream().map(Stmt.Branch::body), Stream.ofNullable(choice.otherwise()))
                    .forEach(inner -> collect(inner, false));
        } else if (statement instanceof Stmt.Loop loop) {
            collect(loop.body(), false);
        } else if (statement instanceof Stmt.Each each) {
            collect(each.body(), false);
        }
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::statement);
        } else if (statement instanceof Stmt.Declaration declaration) {
            declaration(declaration);
        } else if (statement instanceof Stmt.Assignment assignment) {
            assignment(assignment);
        } else if (statement instanceof Stmt.Evaluation evaluation) {
            parts(evaluation.call());
        } else if (statement instanceof Stmt.Output output) {
            expression(output.value());
        } else if (statement instanceof Stmt.If choice) {
            for (Stmt.Branch branch : choice.branches()) {
                expression(branch.condition());
                perhaps(0, () -> statement(branch.body()));
            }
            perhaps(0, () -> Stream.ofNullable(choice.otherwise()).forEach(this::statement));
        } else if (statement instanceof Stmt.Loop loop) {
            expression(loop.testsFirst() ? loop.condition() : null);
            perhaps(1, () -> statement(loop.body()));
            expression(loop.testsFirst() ? null : loop.condition());
        } else if (statement instanceof Stmt.Each each) {
            expression(each.source());
            perhaps(1, () -> {
                // Its values are integers, of which nothing else is known.
                boolean counts = each.source() instanceof Expr.Chain chain
                        && chain.links().get(chain.links().size() - 1).operator() == Operator.RANGE;
                assign(
                        each.variable(),
                        declare(each.variable(), Stmt.Storage.PLAIN),
                        counts ? new Expr.Unary('~', each.source(), each.span()) : null);
                statement(each.body());
            });
        } else if (statement instanceof Stmt.Jump jump) {
            jump(jump);
        }
    }

    /** Resolves what may be skipped, within so many more loops. */
    private void perhaps(int moreLoops, Runnable part) {
        int before = settledOrder.size();
        conditions++;
        loops += moreLoops;
        part.run();
        loops -= moreLoops;
        conditions--;
        while (settledOrder.size() > before) {
            settled.remove(settledOrder.pop());
        }
    }

    private void declaration(Stmt.Declaration declaration) {
        beforeRun = declaration.storage().compareTo(Stmt.Storage.STATIC) >= 0;
        expression(declaration.size());
        expression(declaration.value());
        beforeRun = false;
        Variable variable = declare(declaration.name(), declaration.storage());
        meanings.put(declaration.name(), variable);
        if (variable.isKept()) {
            kept.add(declaration);
            variable.assigned.add(null);
        } else if (declaration.value() != null
                || declaration.blank() != Stmt.Blank.NULL
                || conditions > 0
                || variable.storage == Stmt.Storage.GLOBAL
                || !variable.assigned.isEmpty()) {
            assign(
                    declaration.name(),
                    variable,
                    variable.storage == Stmt.Storage.GLOBAL && declaration.value() == null
                            ? null
                            : declaration.value());
        }
    }

    private void assignment(Stmt.Assignment assignment) {
        Expr target = assignment.target();
        while (target instanceof Expr.Index index) {
            expression(index.index());
            target = index.target();
        }
        expression(assignment.value());
        Expr.Name name = (Expr.Name) target;
        Variable known = find(name.text());
        assign(
                name,
                known != null ? known : declare(name, Stmt.Storage.PLAIN),
                assignment.target() instanceof Expr.Name ? assignment.value() : null);
    }

    private void jump(Stmt.Jump jump) {
        expression(jump.value());
        if (jump.flow() != Flow.RETURN) {
            jump.flow().checkInLoop(loops > 0, jump.span());
        } else if (function != null && function.hasValue() != (jump.value() != null)) {
            throw new ScriptError(
                            jump.span(),
                            function.hasValue() ? "a function must return a value" : "a procedure returns no value")
                    .hint("declare it with '" + (function.hasValue() ? "procedure" : "function") + "'");
        }
    }

    private Variable declare(Expr.Name name, Stmt.Storage storage) {
        Map<String, Variable> home = storage == Stmt.Storage.GLOBAL ? topLevel : scope;
        Variable variable = home.get(name.text());
        if (variable == null) {
            boolean local = function != null && storage == Stmt.Storage.PLAIN;
            variable = new Variable(
                    (function == null ? "" : function.name().text() + ".") + name.text(),
                    storage,
                    local,
                    local ? localSlots++ : sharedSlots++);
            variables.add(variable);
            names.add(name.text());
        } else if (variable.isKept() || storage.compareTo(Stmt.Storage.STATIC) >= 0) {
            throw new ScriptError(name.span(), "'" + name.text() + "' is declared already")
                    .hint("a static or persistent variable has one declaration, before its uses");
        }
        scope.put(name.text(), variable);
        return variable;
    }

    private @Nullable Variable find(String name) {
        return scope.getOrDefault(name, topLevel.get(name));
    }

    private void assign(Expr.Name name, Variable variable, @Nullable Expr value) {
        meanings.put(name, variable);
        variable.assigned.add(value);
        if (settled.add(variable)) {
            settledOrder.push(variable);
        }
    }

    private void expression(@Nullable Expr expr) {
        if (expr instanceof Expr.Name name) {
            read(name);
        } else if (expr != null) {
            if (expr instanceof Expr.Call call
                    && call.callee() instanceof Expr.Name name
                    && declared.containsKey(name.text())
                    && !declared.get(name.text()).hasValue()) {
                throw new ScriptError(call.span(), "'" + name.text() + "' is a procedure, which has no value");
            }
            parts(expr);
        }
    }

    private void parts(Expr expr) {
        if (expr instanceof Expr.Unary unary) {
            expression(unary.operand());
        } else if (expr instanceof Expr.Chain chain) {
            expression(chain.first());
            chain.links().forEach(link -> expression(link.operand()));
        } else if (expr instanceof Expr.ArrayLiteral array) {
            array.elements().forEach(this::expression);
        } else if (expr instanceof Expr.Member member) {
            expression(member.target());
        } else if (expr instanceof Expr.Index index) {
            expression(index.target());
            expression(index.index());
        } else if (expr instanceof Expr.Call call) {
            if (!(call.callee() instanceof Expr.Name name) || !declared.containsKey(name.text())) {
                expression(call.callee());
            } else if (beforeRun) {
                throw new ScriptError(
                        name.span(),
                        "the first value of a static or persistent variable cannot use the script's functions");
            }
            call.arguments().forEach(this::expression);
        }
    }

    private void read(Expr.Name name) {
        Variable variable = find(name.text());
        if (variable == null) {
            return;
        }
        if (beforeRun && !variable.isKept()) {
            throw new ScriptError(
                    name.span(),
                    "'" + name.text() + "' has no value yet when a static or persistent variable gets its first");
        }
        meanings.put(name, variable);
        if (settled.contains(variable)) {
            settledReads.add(name);
        }
    }
}
