package io.swfscript.sfal.internal.eval;

import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.BlockScopes;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Signature;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sfal.internal.syntax.Stmt;
import io.swfscript.sfal.internal.syntax.Type;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The variables and functions of a program while it is compiled. */
final class Names {
    /** A slot among the globals, or among the locals of its function. */
    record Variable(String name, Type type, boolean global, int slot) {
        @Nullable
        Object[] home(Execution execution) {
            return global ? execution.globals : execution.locals;
        }
    }

    /** A function, which can be called before its body is compiled. */
    static final class Routine {
        final Stmt.Function declaration;
        Statements.Step body = execution -> Flow.ONWARDS;
        int slots;

        Routine(Stmt.Function declaration) {
            this.declaration = declaration;
        }

        void checkCount(int count, Span call) {
            if (count != declaration.parameters().size()) {
                String parameters = declaration.parameters().stream()
                        .map(parameter -> parameter.name().text())
                        .collect(Collectors.joining(", "));
                throw Signature.of(parameters)
                        .wrongCount(declaration.name().text(), count)
                        .at(call);
            }
        }

        @Nullable
        Object call(Execution execution, IntFunction<@Nullable Object> arguments) {
            Object[] frame = new Object[slots];
            for (int i = 0; i < declaration.parameters().size(); i++) {
                frame[i] = arguments.apply(i);
            }
            Object result = execution.call(body, frame);
            if (result == null && !declaration.result().is(Type.Kind.VOID)) {
                throw new ScriptError("'" + declaration.name().text() + "' ended without returning a value");
            }
            return result;
        }
    }

    final BlockScopes<Variable> scopes = new BlockScopes<>();
    final Map<String, Routine> functions = new LinkedHashMap<>();

    /** The top-level variables that functions use. */
    final Set<Variable> shared = new LinkedHashSet<>();

    /** The function that is being compiled, if any. */
    @Nullable
    Routine current;

    int globalCount;

    Variable declare(String name, Span span, Type type) {
        if (type.is(Type.Kind.VOID)) {
            throw new ScriptError(span, "a variable cannot be void");
        }
        Variable variable =
                new Variable(name, type, current == null, current == null ? globalCount++ : current.slots++);
        scopes.declare(name, span, variable);
        return variable;
    }

    @Nullable
    Variable find(String name) {
        Variable variable = scopes.find(name);
        if (variable != null && variable.global() && current != null) {
            shared.add(variable);
        }
        return variable;
    }
}
