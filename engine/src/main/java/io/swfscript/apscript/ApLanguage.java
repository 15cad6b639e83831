package io.swfscript.apscript;

import io.swfscript.apscript.internal.eval.ApProgram;
import io.swfscript.apscript.internal.syntax.ApGrammar;
import io.swfscript.engine.internal.jsr223.Language;
import io.swfscript.engine.internal.jsr223.LanguageCompiler;
import io.swfscript.engine.internal.peg.Scanning;
import java.util.List;

/** Describes APScript, plain or within a page, to the JSR-223 adapter. */
record ApLanguage(boolean inPage) implements Language {
    @Override
    public String title() {
        return inPage ? "APScript in HTML" : "APScript";
    }

    @Override
    public String version() {
        return "2006-07-29";
    }

    @Override
    public List<String> names() {
        return inPage ? List.of("apscript-html") : List.of("apscript", "APScript");
    }

    @Override
    public List<String> extensions() {
        return List.of(inPage ? "aphtml" : "aps");
    }

    @Override
    public LanguageCompiler compiler() {
        return (sources, budget, warnings) ->
                ApProgram.of(ApGrammar.parse(sources, inPage, budget, warnings), inPage, true, budget);
    }

    @Override
    public String outputStatement(String text) {
        return "printf(\"%s\", " + Scanning.quote(text) + ")";
    }
}
