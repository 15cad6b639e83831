package io.swfscript.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/**
 * Runs a script through {@code javax.script}: compiled once, with one context for each thread and fresh bindings
 * for each round.
 */
final class Engines {
    static final String OURS = "swfscript";

    /** Binds a round's values. */
    interface Data {
        void bind(Bindings bindings, int round);
    }

    private Engines() {}

    static Side ours(String language, String script, Data data) {
        return side(OURS, () -> named(language), script, data);
    }

    /** Each peer has its fastest settings. Nashorn would otherwise build a global object for every set of bindings. */
    static List<Side> peers(String javaScript, String lua, Data data) {
        return List.of(
                side(
                        "Nashorn",
                        () -> new NashornScriptEngineFactory()
                                .getScriptEngine("--global-per-engine", "--optimistic-types=true"),
                        javaScript,
                        data),
                side("Rhino", () -> named("rhino"), javaScript, data),
                side(
                        "Luaj",
                        () -> {
                            System.setProperty("org.luaj.luajc", "true");
                            return named("luaj");
                        },
                        lua,
                        data));
    }

    static ScriptEngine named(String name) {
        return requireNonNull(new ScriptEngineManager().getEngineByName(name), name);
    }

    private static Side side(String name, Supplier<ScriptEngine> engines, String script, Data data) {
        return new Side(name, () -> {
            ScriptEngine engine = engines.get();
            CompiledScript compiled = ((Compilable) engine).compile(script);
            return () -> {
                // Luaj runs only in a context of its own class.
                ScriptContext context = name.equals("Luaj") ? engine.getContext() : new SimpleScriptContext();
                return round -> {
                    Bindings bindings = new SimpleBindings();
                    data.bind(bindings, round);
                    context.setBindings(bindings, ScriptContext.ENGINE_SCOPE);
                    Object result = compiled.eval(context);
                    return result == null || bindings.containsKey("result")
                            ? requireNonNull(bindings.get("result"))
                            : result;
                };
            };
        });
    }
}
