package io.swfscript.actionscript.internal.syntax;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.source.Span;
import org.jspecify.annotations.Nullable;

/** What a script being parsed needs from outside its own text. */
public interface Surroundings {
    /** Parses the host language's expression in the braces at {@code offset}. */
    Peg.Parsed template(ParseInput input, int offset);

    /** The text of an included file, or null while files cannot be read yet. */
    @Nullable
    ScriptSource include(String name, Span directive);
}
