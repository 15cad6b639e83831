package io.swfscript.engine.internal.jsr223;

import io.swfscript.engine.internal.run.Run;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that the adapter needs of a language. Only {@link #compiler} may load its grammar, so that discovery stays
 * cheap.
 */
public interface Language {
    String title();

    /** The version of the language's manual. */
    String version();

    /** The engine's names, the main one first. */
    List<String> names();

    List<String> extensions();

    LanguageCompiler compiler();

    /** An expression or statement that makes {@code text} the script's output. */
    String outputStatement(String text);

    /** The form in which two function names are equal if the language takes them for the same. */
    default String functionKey(String name) {
        return name;
    }

    /** Whether {@code value} is an object that a script of this language made. */
    default boolean isScriptObject(Object value) {
        return false;
    }

    /** Invokes a member of a {@linkplain #isScriptObject script object}, or gives null if it has no such member. */
    default @Nullable Function<Run, Object> method(Object scriptObject, String name, int argumentCount) {
        return null;
    }
}
