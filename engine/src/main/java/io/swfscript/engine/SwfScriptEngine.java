package io.swfscript.engine;

import java.util.List;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;

/** What every swfscript engine is. Any number of threads may share an engine and its compiled scripts. */
public interface SwfScriptEngine extends ScriptEngine, Compilable, Invocable {
    /** Compiles one or more sources as one script. Errors name the source that they are in. */
    CompiledScript compile(List<ScriptSource> sources) throws ScriptException;
}
