/** The SWF format: an immutable model, its writer and reader, builders, and import of media. */
module io.swfscript.swf {
    requires static transitive org.jspecify;
    requires transitive java.desktop;
    requires org.apache.fontbox;
    requires org.apache.pdfbox.io;
    requires org.tukaani.xz;

    exports io.swfscript.swf;
    exports io.swfscript.swf.action;
    exports io.swfscript.swf.build;
    exports io.swfscript.swf.media;
    exports io.swfscript.swf.shape;
    exports io.swfscript.swf.tag;
    exports io.swfscript.swf.type;
}
