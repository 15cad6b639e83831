package io.swfscript.sswf;

import io.swfscript.engine.internal.jsr223.Language;
import io.swfscript.engine.internal.jsr223.LanguageCompiler;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.sswf.internal.eval.SswfProgram;
import io.swfscript.sswf.internal.object.Sequence;
import io.swfscript.sswf.internal.value.SswfObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Describes SSWF to the JSR-223 adapter. */
final class SswfLanguage implements Language {
    @Override
    public String title() {
        return "SSWF";
    }

    @Override
    public String version() {
        return "1.8";
    }

    @Override
    public List<String> names() {
        return List.of("sswf", "SSWF");
    }

    @Override
    public List<String> extensions() {
        return List.of("sswf");
    }

    @Override
    public LanguageCompiler compiler() {
        return SswfProgram::compile;
    }

    /** SSWF prints nothing: what a script shows is its last value. */
    @Override
    public String outputStatement(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "\\r") + '"';
    }

    @Override
    public String functionKey(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean isScriptObject(Object value) {
        return value instanceof SswfObject;
    }

    /** The members of an object are already built, so arguments could change nothing. */
    @Override
    public @Nullable Function<Run, Object> method(Object scriptObject, String name, int argumentCount) {
        Object member = ((SswfObject) scriptObject).members().get(functionKey(name));
        return argumentCount == 0 && member instanceof SswfObject object && Sequence.isPlayable(object)
                ? run -> Sequence.movieOf(object, run)
                : null;
    }
}
