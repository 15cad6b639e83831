/** The JSR-223 engines. Hosts find them through {@code javax.script}. */
module io.swfscript.engine {
    requires transitive io.swfscript.bindings;
    requires transitive io.swfscript.swf;
    requires transitive java.scripting;
    requires java.xml;
    requires org.apache.commons.lang3;
    requires parboiled.core;

    exports io.swfscript.engine;

    provides javax.script.ScriptEngineFactory with
            io.swfscript.sswf.SswfEngineFactory;
}
