package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Node;
import io.swfscript.actionscript.internal.syntax.Prefix;
import io.swfscript.actionscript.internal.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** How a function or a script uses its names, which decides what can live in a register. */
final class Usage {
    /** The names that each function has for itself. */
    private static final Set<String> IMPLICIT = Set.of("this", "super", "arguments");

    final List<String> parameters;
    final Set<String> variables = new LinkedHashSet<>();
    final Set<String> functions = new HashSet<>();

    /** The names that it or a function in it reads or writes, other than as the variable of a catch. */
    final Set<String> mentioned = new HashSet<>();

    /**
     * The names that the player must be able to look up: from an inner function, a {@code with} or a {@code
     * delete}.
     */
    private final Set<String> pinned = new HashSet<>();

    /** The variables whose {@code var} surely runs before any use. */
    private final Set<String> settled = new HashSet<>();

    private final IdentityHashMap<Expr.Function, Usage> inner = new IdentityHashMap<>(2);
    private final List<String> caught = new ArrayList<>(0);
    private final Consumer<Node> visitor = this::visit;

    /** Whether it or a function in it computes the name of a variable. */
    boolean computesNames;

    boolean callsSuper;
    private int branches;
    private int scopes;

    Usage(List<String> parameters, List<Stmt> body) {
        this.parameters = parameters;
        body.forEach(visitor);
    }

    /** That of a function within this one, or of any other. */
    Usage of(Expr.Function function) {
        Usage known = inner.get(function);
        return known != null ? known : new Usage(function.parameters(), function.body());
    }

    boolean declares(String name) {
        return variables.contains(name) || functions.contains(name) || parameters.contains(name);
    }

    boolean fitsRegister(String name) {
        return !computesNames && !pinned.contains(name) && !functions.contains(name);
    }

    /** Whether a variable must be declared on entry, lest a use before its {@code var} reach an outer one. */
    boolean needsHoisting(String variable) {
        return (!settled.contains(variable) || pinned.contains(variable))
                && !parameters.contains(variable)
                && !functions.contains(variable);
    }

    private void visit(Node node) {
        if (node instanceof Expr.Name name) {
            mention(name.text(), scopes > 0);
        } else if (node instanceof Expr.Function function) {
            visitInner(function);
        } else if (node instanceof Expr.Member member) {
            visit(member.target());
            if (!(member.key() instanceof Expr.Literal)) {
                visit(member.key());
            }
        } else if (!node.isStatement()) {
            visitOperation(node);
        } else if (node instanceof Stmt.Var variable) {
            variable.forEachPart(visitor);
            String name = variable.name().text();
            if (variables.add(name) && branches == 0 && !mentioned.contains(name)) {
                settled.add(name);
            }
            mention(name, scopes > 0);
        } else {
            visitStatement(node);
        }
    }

    private void visitOperation(Node expr) {
        if (expr instanceof Expr.Call call && call.callee() instanceof Expr.Name callee) {
            computesNames |=
                    callee.text().equalsIgnoreCase("eval") || callee.text().equalsIgnoreCase("set");
            callsSuper |= callee.text().equals("super");
        } else if (expr instanceof Expr.Unary unary
                && unary.operator() == Prefix.DELETE
                && unary.operand() instanceof Expr.Name name) {
            pinned.add(name.text());
        }
        expr.forEachPart(visitor);
    }

    private void visitStatement(Node statement) {
        if (statement instanceof Stmt.Block || statement instanceof Stmt.Evaluate) {
            statement.forEachPart(visitor);
            return;
        }
        if (statement instanceof Stmt.Loop loop) {
            Node.visit(visitor, loop.start());
        }
        branches++;
        if (statement instanceof Stmt.Loop loop) {
            Node.visit(visitor, loop.test(), loop.update(), loop.body());
        } else if (statement instanceof Stmt.Governed governed) {
            visit(governed.value());
            scopes++;
            visit(governed.body());
            scopes--;
        } else if (statement instanceof Stmt.Catch handler) {
            caught.add(handler.name());
            handler.forEachPart(visitor);
            caught.remove(caught.size() - 1);
        } else {
            if (statement instanceof Stmt.FunctionDeclaration declaration) {
                functions.add(declaration.name());
            }
            statement.forEachPart(visitor);
        }
        branches--;
    }

    private void visitInner(Expr.Function function) {
        Usage usage = new Usage(function.parameters(), function.body());
        inner.put(function, usage);
        computesNames |= usage.computesNames;
        for (String name : usage.mentioned) {
            if (!usage.declares(name) && !IMPLICIT.contains(name)) {
                mention(name, true);
            }
        }
    }

    private void mention(String name, boolean pins) {
        if (caught.isEmpty() || !caught.contains(name)) {
            mentioned.add(name);
        }
        if (pins) {
            pinned.add(name);
        }
    }
}
