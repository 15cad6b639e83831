package io.swfscript.asl.internal.an8;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;

/** Finds the tokens of a project file. */
final class Lexer {
    private static final String BRACKETS = "(){}";

    private Lexer() {}

    /** Skips white space and comments. */
    static int tokenStart(ScriptSource source, int offset) {
        String text = source.text();
        int at = offset;
        while (at < text.length() && (isSpace(text.charAt(at)) || text.startsWith("/*", at))) {
            if (isSpace(text.charAt(at))) {
                at++;
            } else {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw new ScriptError(new Span(source, at, at + 2), "this comment is never closed");
                }
                at = end + 2;
            }
        }
        return at;
    }

    static int tokenEnd(ScriptSource source, int start) {
        String text = source.text();
        int at = text.startsWith("L\"", start) ? start + 1 : start;
        if (text.charAt(at) == '"') {
            for (at++; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
                if (text.charAt(at) == '"') {
                    return at + 1;
                }
            }
            throw new ScriptError(new Span(source, start, start + 1), "this string is never closed");
        }
        while (at < text.length() && !endsWord(text, at)) {
            at++;
        }
        return Math.max(at, start + 1);
    }

    private static boolean endsWord(String text, int at) {
        char c = text.charAt(at);
        return isSpace(c) || c == '"' || BRACKETS.indexOf(c) >= 0 || (c == '/' && text.startsWith("/*", at));
    }

    /** That includes the mark with which DOS editors end a file. */
    private static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A || c == 0xA0;
    }
}
