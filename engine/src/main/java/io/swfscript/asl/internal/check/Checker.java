package io.swfscript.asl.internal.check;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.code.Cell;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.code.Routine;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.asl.internal.syntax.Stmt;
import io.swfscript.asl.model.Controller;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a whole script: its directives, its functions and its top level. */
public final class Checker {
    /** A JVM method takes 255 cells. */
    private static final int MOST_PARAMETERS = 60;

    private static final String MAIN = "main";

    /** The variable that a controller's script has without declaring it. */
    public record Controlled(String variable, Type type) {}

    private final Stmt.Block script;
    private final List<Stmt> statements;
    private final Unit unit;
    private final Scope top;
    private final @Nullable Controlled controlled;

    private Checker(Stmt.Block script, @Nullable Controlled controlled, Budget budget, Warnings warnings) {
        this.script = script;
        this.controlled = controlled;
        List<Stmt.Directive> directives = script.statements().stream()
                .takeWhile(Stmt.Directive.class::isInstance)
                .map(Stmt.Directive.class::cast)
                .toList();
        if (controlled != null && !directives.isEmpty()) {
            throw new ScriptError(directives.get(0).span(), "a controller script cannot have directives");
        }
        statements = script.statements()
                .subList(directives.size(), script.statements().size());
        unit = new Unit(budget, warnings, new Directives(directives));
        top = new Scope(new Routine(Object.class, List.of(), script.span()), null);
    }

    /**
     * {@code controlled} is given for the script of a scene's controller. Otherwise a script shows by itself that
     * it is one.
     */
    public static Checked check(Stmt.Block script, @Nullable Controlled controlled, Budget budget, Warnings warnings) {
        Checker checker = new Checker(script, controlled, budget, warnings);
        try {
            return budget.nestingAfresh(budget.limits().depth(), checker::checkAll);
        } catch (Undeclared assignment) {
            Controller.Standard standard = Controller.Standard.named(assignment.name.name());
            if (standard == null || controlled != null || !checker.unit.directives.isEmpty()) {
                throw assignment.toError(controlled);
            }
            return check(script, new Controlled(standard.toString(), Type.of(standard.type())), budget, warnings);
        }
    }

    private Checked checkAll() {
        if (controlled != null) {
            unit.controlled =
                    top.declare(new Expr.Variable(controlled.variable(), script.span()), controlled.type(), null);
        }
        Statements checker = new Statements(unit, top, null);
        List<Ir> body = new ArrayList<>();
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Function function) {
                define(function);
            } else {
                body.add(checker.of(statement));
            }
        }
        UserFunction main = unit.functions.get(MAIN);
        if (main != null) {
            body.add(callOfMain(main));
        }
        if (controlled != null && !unit.assignsControlled) {
            throw new ScriptError(script.span(), "the script of this controller must assign $" + controlled.variable());
        }
        ScriptInfo info = unit.directives.info(controlled != null);
        unit.checkUses(info.kind());
        return new Entries(unit, top, info, script.span()).of(body, controlled);
    }

    private Ir callOfMain(UserFunction main) {
        for (Stmt statement : statements) {
            boolean empty =
                    statement instanceof Stmt.Block block && block.statements().isEmpty();
            if (!empty && !(statement instanceof Stmt.Function) && !(statement instanceof Stmt.Declaration)) {
                throw new ScriptError(
                                statement.span(), "a script with $main can have no statements outside its functions")
                        .hint("move this into $main");
            }
        }
        if (!main.parameters().isEmpty()) {
            throw new ScriptError(main.name().span(), "$main takes no parameters");
        }
        return new Ir.Invoke(main.routine(), List.of(), main.name().span());
    }

    private void define(Stmt.Function function) {
        Expr.Variable name = function.name();
        top.checkUnused(name);
        if (function.parameters().size() > MOST_PARAMETERS) {
            throw new ScriptError(name.span(), "a function can have at most " + MOST_PARAMETERS + " parameters");
        }
        Type type = passed(function.type(), true);
        List<Variable> parameters =
                function.parameters().stream().map(Checker::parameter).toList();
        Routine routine = new Routine(
                type.holder(),
                parameters.stream().flatMap(each -> each.cells().stream()).toList(),
                name.span());
        UserFunction earlier = unit.functions.put(
                name.name(),
                new UserFunction(
                        name, type, parameters.stream().map(Variable::type).toList(), routine));
        if (earlier != null) {
            throw new ScriptError(
                    name.span(),
                    "'$" + name.name() + "' is defined already, in "
                            + earlier.name().span().describeFrom(name.span()));
        }
        Scope scope = new Scope(routine, top);
        parameters.forEach(scope::addParameter);
        Variable result = type == Type.VOID
                ? null
                : new Variable(
                        name,
                        type,
                        false,
                        Stream.generate(() -> routine.newVariable(type.cellType()))
                                .limit(type.width())
                                .toList());
        Ir body = new Statements(unit, scope, result).of(function.body());
        if (result != null && !Statements.returns(function.body())) {
            unit.warnings.add(
                    name.span(), "'$" + name.name() + "' can end without a return, and then gives zero", null);
        }
        routine.define(
                new Ir.Block(
                        List.of(result == null ? Ir.Block.EMPTY : result.start(0), new Ir.Block(scope.starts()), body)),
                new Ir.Block(scope.variables().stream().map(Variable::end).toList()),
                result == null ? Ir.Block.EMPTY : result.read(name.span()).packed());
    }

    private static Variable parameter(Stmt.Parameter parameter) {
        Type type = passed(parameter.type(), false);
        Expr.Variable name = parameter.declarator().name();
        if (parameter.declarator().size() != null) {
            throw new ScriptError(name.span(), "a parameter cannot be an array")
                    .hint("declare the array at the top level");
        }
        return new Variable(
                name,
                type,
                false,
                Stream.generate(() -> new Cell(type.cellType()))
                        .limit(type.width())
                        .toList());
    }

    private static Type passed(Expr.Name name, boolean result) {
        Type type = Scope.typeNamed(name);
        if (type.isDevice() || (type == Type.VOID && !result)) {
            throw new ScriptError(name.span(), (result ? "a result" : "a parameter") + " cannot be of the type " + type)
                    .hint(type.isDevice() ? "declare it at the top level" : null);
        }
        return type;
    }
}
