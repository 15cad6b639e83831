package io.swfscript.engine.internal.peg;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import org.parboiled.buffers.InputBuffer;
import org.parboiled.support.Chars;
import org.parboiled.support.IndexRange;
import org.parboiled.support.Position;

/**
 * The text being parsed, with all state of that one parse. Tokens read the text itself, so no character is mistaken for
 * the end of the input.
 */
public final class ParseInput implements InputBuffer {
    private final ScriptSource source;
    private final String text;
    private final Lexicon lexicon;
    private final Budget budget;
    private final Warnings warnings;

    // Each alternative at one position skips the same trivia.
    private int skippedFrom = -1;
    private int skippedTo;

    public ParseInput(ScriptSource source, Lexicon lexicon, Budget budget, Warnings warnings) {
        this.source = source;
        this.text = source.text();
        this.lexicon = lexicon;
        this.budget = budget;
        this.warnings = warnings;
    }

    /** The same text as another language reads it. */
    public ParseInput with(Lexicon other) {
        return new ParseInput(source, other, budget, warnings);
    }

    public String text() {
        return text;
    }

    public Budget budget() {
        return budget;
    }

    public Warnings warnings() {
        return warnings;
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    /** The character at {@code offset}, or NUL past the end. */
    public char at(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }

    public boolean isEnd(int offset) {
        return offset >= text.length();
    }

    /** Where the next token starts. */
    public int tokenStart(int offset) {
        if (offset != skippedFrom) {
            skippedTo = lexicon.skipTrivia(this, offset);
            skippedFrom = offset;
        }
        return skippedTo;
    }

    /** The end of the token before the one that is being scanned. Ask before looking further ahead. */
    public int previousEnd() {
        return skippedFrom;
    }

    /** Whether a line ends between the two offsets. */
    public boolean breaksLine(int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == '\n') {
                return true;
            }
        }
        return false;
    }

    public Span span(int start, int end) {
        return new Span(source, start, Math.min(end, text.length()));
    }

    @Override
    public char charAt(int index) {
        return index < text.length() ? text.charAt(index) : Chars.EOI;
    }

    @Override
    public boolean test(int index, char[] characters) {
        return text.startsWith(String.valueOf(characters), index);
    }

    @Override
    public String extract(int start, int end) {
        return text.substring(Math.min(start, text.length()), Math.min(end, text.length()));
    }

    @Override
    public String extract(IndexRange range) {
        return extract(range.start, range.end);
    }

    @Override
    public int getOriginalIndex(int index) {
        return index;
    }

    // Parboiled asks for lines only to word a message of its own, which nobody sees. To it the text is one empty line.

    @Override
    public Position getPosition(int index) {
        return new Position(1, 1);
    }

    @Override
    public String extractLine(int lineNumber) {
        return "";
    }

    @Override
    public int getLineCount() {
        return 1;
    }
}
