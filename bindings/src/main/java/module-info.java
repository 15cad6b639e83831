/** Host Java objects as script values. */
module io.swfscript.bindings {
    requires static transitive org.jspecify;
    requires org.apache.commons.lang3;

    exports io.swfscript.bindings;
    exports io.swfscript.bindings.internal to
            io.swfscript.engine;
}
