package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.actionscript.internal.syntax.Node;
import io.swfscript.actionscript.internal.syntax.Prefix;
import io.swfscript.actionscript.internal.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** How a function or a script uses its names, which decides what can live in a register. */
final class Usage {
    /** The names that each function has for itself. */
    private static final Set<String> IMPLICIT = Set.of("this", "super", "arguments");

    /** What is known of one name. */
    private static final class Facts {
        /** It or a function in it reads or writes the name, other than as the variable of a catch. */
        boolean mentioned;

        /** The player must be able to look it up: from an inner function, a {@code with} or a {@code delete}. */
        boolean pinned;

        boolean isVariable;

        /** Its {@code var} surely runs before any use. */
        boolean settled;
    }

    private static final Facts UNUSED = new Facts();

    final List<String> parameters;
    final List<String> variables = new ArrayList<>();
    final Set<String> functions = new HashSet<>();

    private final Map<String, Facts> names = new HashMap<>();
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
        statements(body);
    }

    /** That of a function within this one, or of any other. */
    Usage of(Expr.Function function) {
        Usage known = inner.get(function);
        return known != null ? known : new Usage(function.parameters(), function.body());
    }

    boolean declares(String name) {
        return known(name).isVariable || functions.contains(name) || parameters.contains(name);
    }

    boolean mentions(String name) {
        return known(name).mentioned;
    }

    boolean fitsRegister(String name) {
        return !computesNames && !known(name).pinned && !functions.contains(name);
    }

    /** Whether a variable must be declared on entry, lest a use before its {@code var} reach an outer one. */
    boolean needsHoisting(String variable) {
        return (!known(variable).settled || known(variable).pinned)
                && !parameters.contains(variable)
                && !functions.contains(variable);
    }

    private Facts known(String name) {
        return names.getOrDefault(name, UNUSED);
    }

    private Facts factsOf(String name) {
        return names.computeIfAbsent(name, unused -> new Facts());
    }

    private void visit(Node node) {
        if (node.isStatement()) {
            statement((Stmt) node);
        } else {
            expression((Expr) node);
        }
    }

    /** The usual nodes come first, and spare the calls through {@link Node#forEachPart}. */
    private void expression(Expr expr) {
        if (expr instanceof Expr.Name name) {
            mention(name.text(), scopes > 0);
        } else if (expr instanceof Expr.Member member) {
            expression(member.target());
            expression(member.key());
        } else if (expr instanceof Expr.Chain chain) {
            expression(chain.first());
            for (int i = 0; i < chain.operations().size(); i++) {
                expression(chain.operations().get(i).operand());
            }
        } else if (expr instanceof Expr.Assign assign) {
            expression(assign.target());
            expression(assign.value());
        } else if (expr instanceof Expr.Function function) {
            visitInner(function);
        } else if (!(expr instanceof Expr.Literal)) {
            operation(expr);
        }
    }

    private void operation(Expr expr) {
        if (expr instanceof Expr.Call call && call.callee() instanceof Expr.Name callee) {
            computesNames |=
                    callee.text().equalsIgnoreCase("eval") || callee.text().equalsIgnoreCase("set");
            callsSuper |= callee.text().equals("super");
        } else if (expr instanceof Expr.Unary unary
                && unary.operator() == Prefix.DELETE
                && unary.operand() instanceof Expr.Name name) {
            factsOf(name.text()).pinned = true;
        }
        expr.forEachPart(visitor);
    }

    private void statements(List<Stmt> statements) {
        for (int i = 0; i < statements.size(); i++) {
            statement(statements.get(i));
        }
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Evaluate evaluate) {
            expression(evaluate.expression());
        } else if (statement instanceof Stmt.Block block) {
            statements(block.statements());
        } else if (statement instanceof Stmt.Var variable) {
            variable(variable);
        } else {
            branching(statement);
        }
    }

    private void variable(Stmt.Var variable) {
        if (variable.value() != null) {
            expression(variable.value());
        }
        String name = variable.name().text();
        Facts facts = factsOf(name);
        if (!facts.isVariable) {
            facts.isVariable = true;
            facts.settled = branches == 0 && !facts.mentioned;
            variables.add(name);
        }
        mention(name, scopes > 0);
    }

    private void branching(Stmt statement) {
        if (statement instanceof Stmt.Loop loop) {
            Node.visit(visitor, loop.start());
        }
        branches++;
        if (statement instanceof Stmt.Loop loop) {
            Node.visit(visitor, loop.test(), loop.update(), loop.body());
        } else if (statement instanceof Stmt.Governed governed) {
            expression(governed.value());
            scopes++;
            statement(governed.body());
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
        for (Map.Entry<String, Facts> each : usage.names.entrySet()) {
            String name = each.getKey();
            if (each.getValue().mentioned && !usage.declares(name) && !IMPLICIT.contains(name)) {
                mention(name, true);
            }
        }
    }

    private void mention(String name, boolean pins) {
        Facts facts = factsOf(name);
        facts.mentioned |= caught.isEmpty() || !caught.contains(name);
        facts.pinned |= pins;
    }
}
