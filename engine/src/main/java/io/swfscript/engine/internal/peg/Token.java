package io.swfscript.engine.internal.peg;

import org.jspecify.annotations.Nullable;

/** Reads one token straight from the text, which is many times faster than a matcher for each character. */
@FunctionalInterface
public interface Token {
    /** What a token yields: the offset after it, and the value to capture, if any. */
    record Match(int end, @Nullable Object value) {}

    /** The token at {@code start}, which is past any trivia; or null if there is none of this kind. */
    @Nullable
    Match scan(ParseInput input, int start);
}
