package io.swfscript.engine.internal.jsr223;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptEngine;
import io.swfscript.engine.internal.run.HostScopes;
import io.swfscript.engine.internal.run.Limits;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.run.SharedBindings;
import io.swfscript.engine.internal.source.Suggestions;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * The script engine of any one language. It holds its context, the functions that can be invoked, and what its
 * scripts keep.
 */
final class Engine extends AbstractScriptEngine implements SwfScriptEngine {
    private static final String UNNAMED = "<script>";
    private static final ProgramCache PROGRAMS = new ProgramCache();

    private final ScriptEngineFactory factory;
    private final Language language;

    /** The latest script to define each function. */
    private final Map<String, Compilation> functions = new ConcurrentHashMap<>();

    private final ConcurrentMap<Class<?>, Object> state = new ConcurrentHashMap<>();

    Engine(ScriptEngineFactory factory, Language language) {
        super(new SharedBindings());
        this.factory = factory;
        this.language = language;
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public Bindings createBindings() {
        return new SharedBindings();
    }

    @Override
    public @Nullable Object eval(String script, ScriptContext scriptContext) throws ScriptException {
        return compile(List.of(source(script, scriptContext)), scriptContext).eval(scriptContext);
    }

    @Override
    public @Nullable Object eval(Reader reader, ScriptContext scriptContext) throws ScriptException {
        return eval(read(reader, scriptContext), scriptContext);
    }

    @Override
    public CompiledScript compile(String script) throws ScriptException {
        return compile(List.of(source(script, context)));
    }

    @Override
    public CompiledScript compile(Reader reader) throws ScriptException {
        return compile(read(reader, context));
    }

    @Override
    public CompiledScript compile(List<ScriptSource> sources) throws ScriptException {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("there is no source to compile");
        }
        return compile(List.copyOf(sources), context);
    }

    private CompiledScript compile(List<ScriptSource> sources, ScriptContext scriptContext) throws ScriptException {
        Compilation compilation =
                PROGRAMS.get(language, sources, Limits.of(scriptContext)).instantiate(state);
        offerFunctions(compilation);
        boolean hasFunctions = !compilation.program().functions().isEmpty();
        Function<Run, @Nullable Object> work = compilation.program()::run;
        return new CompiledScript() {
            @Override
            public @Nullable Object eval(ScriptContext evalContext) throws ScriptException {
                if (hasFunctions) {
                    offerFunctions(compilation);
                }
                return compilation.evaluate(requireNonNull(evalContext), Map.of(), work);
            }

            @Override
            public ScriptEngine getEngine() {
                return Engine.this;
            }
        };
    }

    @SuppressWarnings("ReferenceEquality") // Threads that share a script should not contend for a write.
    private void offerFunctions(Compilation compilation) {
        for (String function : compilation.program().functions()) {
            if (functions.get(function) != compilation) {
                functions.put(function, compilation);
            }
        }
    }

    @Override
    public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... given)
            throws ScriptException, NoSuchMethodException {
        String key = language.functionKey(requireNonNull(name));
        Compilation compilation = functions.get(key);
        if (compilation == null) {
            String hint = Suggestions.didYouMean(name, functions.keySet());
            throw new NoSuchMethodException("no script has defined '" + name + "'" + (hint == null ? "" : "; " + hint));
        }
        Program program = compilation.program();
        List<@Nullable Object> arguments = given == null ? List.of() : Arrays.asList(given);
        Map<?, ?> bindings = Faults.report(compilation.sources().get(0), () -> program.bindingsOf(key, arguments));
        return compilation.evaluate(context, bindings, run -> program.invoke(run, key, arguments));
    }

    @Override
    public @Nullable Object invokeMethod(@Nullable Object target, String name, @Nullable Object @Nullable ... given)
            throws ScriptException, NoSuchMethodException {
        int count = given == null ? 0 : given.length;
        Function<Run, Object> method = language.method(checkScriptObject(target), requireNonNull(name), count);
        if (method == null) {
            throw new NoSuchMethodException(
                    target + " has no member '" + name + "' that takes " + count + " arguments");
        }
        return Evaluation.perform(context, List.of(source("", context)), Map.of(), method);
    }

    @Override
    public <T> @Nullable T getInterface(@Nullable Class<T> type) {
        return InterfaceProxy.of(
                type, method -> functions.containsKey(language.functionKey(method.getName())), this::invokeFunction);
    }

    @Override
    public <T> @Nullable T getInterface(@Nullable Object target, @Nullable Class<T> type) {
        Object checked = checkScriptObject(target);
        return InterfaceProxy.of(
                type,
                method -> language.method(checked, method.getName(), method.getParameterCount()) != null,
                (name, arguments) -> invokeMethod(checked, name, arguments));
    }

    private Object checkScriptObject(@Nullable Object target) {
        if (target == null || !language.isScriptObject(target)) {
            throw new IllegalArgumentException("not an object of a " + language.title() + " script: " + target);
        }
        return target;
    }

    private static ScriptSource source(String script, ScriptContext scriptContext) {
        Object name = HostScopes.attribute(scriptContext, ScriptEngine.FILENAME);
        return new ScriptSource(name == null ? UNNAMED : name.toString(), requireNonNull(script));
    }

    /** Stops soon after the longest source allowed, which compiling then refuses. The reader stays open. */
    private static String read(Reader reader, ScriptContext scriptContext) throws ScriptException {
        long limit = Limits.of(scriptContext).sourceLength();
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        try {
            // Line ends of two characters count as one.
            for (int count; text.length() / 2 - 1 <= limit && (count = reader.read(buffer)) >= 0; ) {
                text.append(buffer, 0, count);
            }
        } catch (IOException e) {
            throw new ScriptException(e);
        }
        return text.toString();
    }
}
