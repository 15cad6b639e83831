package io.swfscript.asl.internal.check;

import io.swfscript.asl.internal.code.Cell;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.code.Routine;
import io.swfscript.asl.internal.runtime.Operations;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variables of the script or of one function, with the routine that they belong to. Blocks have no scope of
 * their own.
 */
final class Scope {
    /** Each may become four fields of the generated class. */
    private static final int MOST_VARIABLES = 4000;

    private static final Map<String, Type> TYPES = new TreeMap<>(Map.of(
            "point4",
            Type.QUATERNION,
            "mesh",
            Type.SHAPE,
            "cube",
            Type.SHAPE,
            "sphere",
            Type.SHAPE,
            "cylinder",
            Type.SHAPE));

    static {
        EnumSet.range(Type.VOID, Type.TRIDATA).forEach(type -> TYPES.put(type.toString(), type));
    }

    final Routine routine;
    private final @Nullable Scope outer;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Map<String, Span> readFromHost = new HashMap<>();
    private final List<Ir> starts = new ArrayList<>();

    Scope(Routine routine, @Nullable Scope outer) {
        this.routine = routine;
        this.outer = outer;
    }

    static Type typeNamed(Expr.Name name) {
        Type type = TYPES.get(name.text());
        if (type == null) {
            throw new ScriptError(name.span(), "there is no type '" + name.text() + "'")
                    .hint(Suggestions.among(name.text(), TYPES.keySet()));
        }
        return type;
    }

    boolean isTopLevel() {
        return outer == null;
    }

    /** Adds a variable that starts blank. Only an array has a size. */
    Variable declare(Expr.Variable name, Type type, @Nullable Integer size) {
        Stream<Class<?>> cellTypes = size == null
                ? Stream.<Class<?>>generate(type::cellType).limit(type.width())
                : Stream.of(Variable.arrayClassOf(type));
        Variable variable = new Variable(
                name, type, size != null, cellTypes.map(routine::newVariable).toList());
        add(variable);
        starts.add(variable.start(size == null ? 0 : size));
        return variable;
    }

    /** Its memory counts from the start, since it is given back at the end. */
    void addParameter(Variable parameter) {
        add(parameter);
        if (parameter.type().isHeavy()) {
            starts.add(Code.call(
                    Operations.class,
                    "hold",
                    parameter.name().span(),
                    Code.BUDGET,
                    parameter.load(),
                    Code.blank(parameter.type())));
        }
    }

    private void add(Variable variable) {
        Expr.Variable name = variable.name();
        checkUnused(name);
        if (variables.size() == MOST_VARIABLES) {
            throw new ScriptError(name.span(), "a script or function can have at most " + MOST_VARIABLES + " variables")
                    .hint("use an array");
        }
        variables.put(name.name(), variable);
    }

    /** Refuses a name that is declared already, or that was used as if it were. */
    void checkUnused(Expr.Variable name) {
        Variable earlier = variables.get(name.name());
        if (earlier != null) {
            throw new ScriptError(
                    name.span(),
                    "'$" + name.name() + "' is declared already, in "
                            + earlier.name().span().describeFrom(name.span()));
        }
        Span use = readFromHost.get(name.name());
        if (use != null) {
            throw new ScriptError(
                    use,
                    "'$" + name.name() + "' is used before its declaration in "
                            + name.span().describeFrom(use));
        }
    }

    @Nullable
    Variable find(String name) {
        Variable variable = variables.get(name);
        if (variable == null && outer != null) {
            variable = outer.find(name);
            if (variable != null) {
                variable.cells().forEach(Cell::share);
            }
        }
        return variable;
    }

    /** The binding that an undeclared name stands for. */
    Value binding(Expr.Variable name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            scope.readFromHost.putIfAbsent(name.name(), name.span());
        }
        Ir declared = new Ir.Constant(variables.keySet(), Collection.class);
        return new Value(
                Type.HOST,
                Code.call(
                        HostObjects.class,
                        "binding",
                        name.span(),
                        Code.RUN,
                        Code.constant("$"),
                        Code.constant(name.name().intern()),
                        declared),
                name.span());
    }

    /** Those that can be used here, with their dollar signs. */
    List<String> names() {
        return Stream.concat(
                        variables.keySet().stream().map(name -> "$" + name),
                        outer == null ? Stream.empty() : outer.names().stream())
                .toList();
    }

    Collection<Variable> variables() {
        return variables.values();
    }

    /** What gives the variables their first values. */
    List<Ir> starts() {
        return starts;
    }
}
