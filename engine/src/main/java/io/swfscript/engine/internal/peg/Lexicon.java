package io.swfscript.engine.internal.peg;

import org.jspecify.annotations.Nullable;

/** What the helpers must know of a language's characters. */
public interface Lexicon {
    /** The offset of the first character at or after {@code offset} that is neither white space nor comment. */
    int skipTrivia(ParseInput input, int offset);

    /** Advice for a syntax error at the token that starts at {@code offset}, or null. */
    default @Nullable String hint(ParseInput input, int offset) {
        return null;
    }
}
