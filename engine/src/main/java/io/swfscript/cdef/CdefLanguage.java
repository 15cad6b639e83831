package io.swfscript.cdef;

import io.swfscript.cdef.internal.eval.CdefProgram;
import io.swfscript.engine.internal.jsr223.Language;
import io.swfscript.engine.internal.jsr223.LanguageCompiler;
import java.util.List;

/** Describes c.def to the JSR-223 adapter. */
final class CdefLanguage implements Language {
    @Override
    public String title() {
        return "c.def";
    }

    @Override
    public String version() {
        return "1.0";
    }

    @Override
    public List<String> names() {
        return List.of("cdef", "c.def");
    }

    @Override
    public List<String> extensions() {
        return List.of("cdef");
    }

    @Override
    public LanguageCompiler compiler() {
        return CdefProgram::compile;
    }

    /** c.def has no text, so this is the empty statement. */
    @Override
    public String outputStatement(String text) {
        return "";
    }
}
