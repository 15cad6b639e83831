/** The JSR-223 engines. Hosts find them through {@code javax.script}. */
module io.swfscript.engine {
    requires transitive io.swfscript.bindings;
    requires transitive io.swfscript.swf;
    requires transitive java.scripting;
    requires java.xml;
    requires org.apache.commons.lang3;
    requires org.joml;
    requires org.objectweb.asm;
    requires parboiled.core;

    exports io.swfscript.asl;
    exports io.swfscript.asl.geometry;
    exports io.swfscript.asl.info;
    exports io.swfscript.asl.model;
    exports io.swfscript.engine;

    provides javax.script.ScriptEngineFactory with
            io.swfscript.sswf.SswfEngineFactory,
            io.swfscript.asl.internal.program.AslEngineFactory,
            io.swfscript.cdef.CdefEngineFactory,
            io.swfscript.sfal.SfalEngineFactory,
            io.swfscript.apscript.ApScriptEngineFactory,
            io.swfscript.apscript.ApHtmlEngineFactory;
}
