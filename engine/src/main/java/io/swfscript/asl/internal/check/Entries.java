package io.swfscript.asl.internal.check;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.code.Cell;
import io.swfscript.asl.internal.code.Ir;
import io.swfscript.asl.internal.code.Routine;
import io.swfscript.asl.internal.runtime.OpenFiles;
import io.swfscript.asl.internal.runtime.ScriptArray;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.Studio;
import io.swfscript.asl.internal.runtime.Type;
import io.swfscript.asl.internal.syntax.Expr;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Makes the routines through which Java runs a script and calls its functions. */
final class Entries {
    /** These bindings are inputs that no variable may overwrite. */
    private static final Set<String> RESERVED = Set.of("project", "frame", "time");

    private static final Ir NULL = Code.blank(Type.HOST);

    private final Unit unit;
    private final Scope top;
    private final ScriptInfo info;
    private final Span start;

    Entries(Unit unit, Scope top, ScriptInfo info, Span start) {
        this.unit = unit;
        this.top = top;
        this.info = info;
        this.start = start;
    }

    Checked of(List<Ir> body, Checker.@Nullable Controlled controlled) {
        List<Variable> shared = top.variables().stream()
                .filter(variable -> variable.cells().get(0).isShared())
                .toList();
        List<Routine> entries = new ArrayList<>(List.of(run(body), beforeCall(shared), entry(exports(shared), NULL)));
        Map<String, Checked.Callable> functions = new HashMap<>();
        unit.functions.forEach((name, function) -> {
            functions.put(
                    name,
                    new Checked.Callable(
                            entries.size(),
                            function.parameters().size(),
                            count -> function.wrongCount(count, function.name().span())));
            entries.add(bridge(function));
        });
        return new Checked(info, entries, functions, controlled, unit.debugs);
    }

    private Routine run(List<Ir> body) {
        List<Ir> opening = new ArrayList<>(top.starts());
        Variable result = unit.controlled != null
                ? unit.controlled
                : linked("return", info.kind() == ScriptInfo.Kind.MESH ? Type.SHAPE : Type.INT);
        if (unit.controlled != null) {
            opening.add(unit.controlled.write(argument(0, start).to(unit.controlled.type())));
        } else if (result != null && result.type() == Type.SHAPE) {
            opening.add(result.write(new Value(
                    Type.SHAPE,
                    Code.call(Studio.class, "startMesh", start, Code.call(Session.class, "studio", null, Code.SESSION)),
                    start)));
        }
        Variable file = linked("file", Type.FILE);
        if (file != null) {
            Span directive = requireNonNull(unit.directives.variableOf("file")).span();
            opening.add(Code.call(
                    OpenFiles.class,
                    "openRequested",
                    directive,
                    Code.call(Session.class, "files", null, Code.SESSION),
                    file.load(),
                    Code.constant(directive)));
        }
        opening.addAll(body);
        top.routine.define(new Ir.Block(opening), exports(top.variables()), result == null ? NULL : result.boxed());
        return top.routine;
    }

    /** The variable that a directive names; null without that directive. */
    private @Nullable Variable linked(String directive, Type type) {
        Expr.Variable name = unit.directives.variableOf(directive);
        Variable variable = name == null ? null : top.find(name.name());
        if (name != null && (variable == null || variable.type() != type || variable.isArray())) {
            throw new ScriptError(
                    name.span(),
                    "#" + directive + " needs '$" + name.name() + "' to be declared as " + type.withArticle()
                            + " at the top level");
        }
        return variable;
    }

    private boolean isExported(Variable variable) {
        String name = variable.name().name();
        return !variable.type().isDevice()
                && !RESERVED.contains(name)
                && info.parameters().stream()
                        .noneMatch(parameter -> parameter.name().equals(name));
    }

    private Ir exports(Collection<Variable> variables) {
        return new Ir.Block(variables.stream()
                .filter(this::isExported)
                .map(variable -> Code.call(
                        Session.class,
                        "export",
                        null,
                        Code.SESSION,
                        Code.constant(variable.name().name()),
                        variable.boxed()))
                .toList());
    }

    private Routine beforeCall(List<Variable> shared) {
        Routine routine = new Routine(Object.class, List.of(), start);
        List<Ir> statements = new ArrayList<>();
        Iterator<Ir> starts = top.starts().iterator();
        for (Variable variable : top.variables()) {
            Ir blank = starts.next();
            if (variable.cells().get(0).isShared()) {
                statements.add(blank);
            }
        }
        for (Variable variable : shared.stream().filter(this::isExported).toList()) {
            Ir bound = Code.call(
                    Session.class,
                    "isBound",
                    null,
                    Code.SESSION,
                    Code.constant(variable.name().name()));
            Value value = top.binding(variable.name());
            statements.add(new Ir.If(List.of(
                    bound,
                    variable.isArray() ? fill(variable, value, routine) : variable.write(value.to(variable.type())),
                    Ir.Block.EMPTY)));
        }
        routine.define(new Ir.Block(statements), Ir.Block.EMPTY, NULL);
        return routine;
    }

    private static Ir fill(Variable array, Value list, Routine routine) {
        Span span = list.span();
        Cell source = routine.newVariable(Object.class);
        Cell index = routine.newVariable(int.class);
        Value position = Value.in(List.of(index), Type.INT, span);
        Value element = new Value(
                Type.HOST,
                Code.call(HostObjects.class, "element", span, Code.RUN, new Ir.Load(source), position.boxed()),
                span);
        return new Ir.Block(List.of(
                Code.store(source, list.code()),
                Code.call(
                        ScriptArray.class,
                        "resize",
                        span,
                        array.load(),
                        Code.call(HostObjects.class, "sizeOf", span, Code.RUN, new Ir.Load(source))),
                Code.store(index, Ir.of(0)),
                new Ir.Loop(
                        new Ir.Comparison(
                                Opcodes.IFLT,
                                List.of(position.code(), Code.call(ScriptArray.class, "size", null, array.load()))),
                        Location.element(array, position.code(), span).write(element),
                        Code.store(
                                index, new Ir.Instruction(Opcodes.IADD, int.class, List.of(position.code(), Ir.of(1)))),
                        true,
                        span)));
    }

    private Routine bridge(UserFunction function) {
        Span span = function.name().span();
        Value result = function.call(
                IntStream.range(0, function.parameters().size())
                        .mapToObj(i -> argument(i, span))
                        .toList(),
                span);
        return result.type() == Type.VOID ? entry(result.code(), NULL) : entry(Ir.Block.EMPTY, result.boxed());
    }

    private static Value argument(int index, Span span) {
        return new Value(Type.HOST, Code.call(Session.class, "argument", span, Code.SESSION, Ir.of(index)), span);
    }

    private Routine entry(Ir body, Ir result) {
        Routine routine = new Routine(Object.class, List.of(), start);
        routine.define(body, Ir.Block.EMPTY, result);
        return routine;
    }
}
