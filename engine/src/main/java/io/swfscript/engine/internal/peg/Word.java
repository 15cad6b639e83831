package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** A name as it stands in a script. */
public record Word(String text, Span span) {
    /** The rule that captures any word but the reserved ones. */
    public static Rule except(Set<String> reserved) {
        return Peg.token((input, start) -> {
            String text = Scanning.wordAt(input, start);
            int end = start + text.length();
            return text.isEmpty() || reserved.contains(text)
                    ? null
                    : new Token.Match(end, new Word(text, input.span(start, end)));
        });
    }

    /** Advice for a syntax error at {@code offset}, if a reserved word stands there. */
    public static @Nullable String hintIfReserved(ParseInput input, int offset, Set<String> reserved) {
        String text = Scanning.wordAt(input, offset);
        return reserved.contains(text) ? "'" + text + "' is a reserved word" : null;
    }
}
