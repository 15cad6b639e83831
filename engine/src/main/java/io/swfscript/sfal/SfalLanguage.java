package io.swfscript.sfal;

import io.swfscript.engine.internal.jsr223.Language;
import io.swfscript.engine.internal.jsr223.LanguageCompiler;
import io.swfscript.sfal.internal.eval.SfalProgram;
import java.util.List;

/** Describes SFAL to the JSR-223 adapter. */
final class SfalLanguage implements Language {
    @Override
    public String title() {
        return "SFAL";
    }

    @Override
    public String version() {
        return "2.0";
    }

    @Override
    public List<String> names() {
        return List.of("sfal", "SFAL");
    }

    @Override
    public List<String> extensions() {
        return List.of("sfal");
    }

    @Override
    public LanguageCompiler compiler() {
        return SfalProgram::compile;
    }

    /** SFAL shows text only on the stage, and a string has no line ends. */
    @Override
    public String outputStatement(String text) {
        return "textfield(BLACK, 16, \"" + text.replace("\"", "\"\"").replaceAll("\\R", " ") + "\")";
    }
}
