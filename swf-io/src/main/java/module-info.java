/** The SWF format: an immutable model, its writer, and builders for drawings and timelines. */
module io.swfscript.swf {
    requires static transitive org.jspecify;

    exports io.swfscript.swf;
    exports io.swfscript.swf.build;
    exports io.swfscript.swf.shape;
    exports io.swfscript.swf.tag;
    exports io.swfscript.swf.type;
}
