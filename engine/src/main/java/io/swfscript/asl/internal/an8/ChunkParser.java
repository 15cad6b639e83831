package io.swfscript.asl.internal.an8;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;

/** Reads the tree of chunks. A word opens a chunk exactly when a brace follows it. */
public final class ChunkParser {
    /** What is built on the tree follows it by recursion. */
    private static final int DEEPEST = 200;

    private final ScriptSource source;
    private final String text;

    private int at;

    private ChunkParser(ScriptSource source) {
        this.source = source;
        this.text = source.text();
    }

    /** A chunk without a name, which holds those of the file. */
    public static Chunk parse(ScriptSource source) {
        Chunk file = new Chunk("", Span.startOf(source));
        new ChunkParser(source).content(file, 0);
        return file;
    }

    private void content(Chunk chunk, int depth) {
        int runStart = at;
        while (true) {
            int start = Lexer.tokenStart(source, at);
            if (start == text.length() || text.charAt(start) == '}') {
                addRun(chunk, runStart, start);
                close(chunk, depth, start);
                return;
            }
            at = Lexer.tokenEnd(source, start);
            boolean word = Character.isLetter(text.charAt(start)) || text.charAt(start) == '_';
            if (word && text.charAt(at - 1) != '"' && text.startsWith("{", Lexer.tokenStart(source, at))) {
                addRun(chunk, runStart, start);
                open(chunk, new Span(source, start, at), depth + 1);
                runStart = at;
            } else if (depth == 0 || text.charAt(start) == '{') {
                throw new ScriptError(new Span(source, start, at), "expected the name of a chunk and '{'")
                        .hint(depth == 0 && chunk.children().isEmpty() ? "this is not an Anim8or project" : null);
            }
        }
    }

    private void open(Chunk parent, Span name, int depth) {
        if (depth > DEEPEST) {
            throw new ScriptError(name, "chunks are nested deeper than the limit of " + DEEPEST);
        }

        at = Lexer.tokenStart(source, at) + 1;
        content(parent.add(new Chunk(text.substring(name.start(), name.end()), name)), depth);
    }

    private void close(Chunk chunk, int depth, int start) {
        if (depth > 0 && start == text.length()) {
            throw new ScriptError(chunk.position(), "the chunk '" + chunk.name() + "' is never closed")
                    .hint("the file may be cut short");
        }
        if (depth == 0 && start < text.length()) {
            throw new ScriptError(new Span(source, start, start + 1), "this '}' closes no chunk");
        }
        at = start + 1;
    }

    private void addRun(Chunk chunk, int from, int to) {
        int start = from;
        while (start < to && text.charAt(start) <= ' ') {
            start++;
        }
        if (start < to) {
            chunk.items().add(new Chunk.Item(null, new Span(source, start, to)));
        }
    }
}
