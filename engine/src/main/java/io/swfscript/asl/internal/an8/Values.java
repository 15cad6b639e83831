package io.swfscript.asl.internal.an8;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.regex.Pattern;

/** Reads a run of values from left to right. A value of the wrong kind is an error at its place in the file. */
public final class Values {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final Span run;
    private final String text;
    private final String owner;
    private int start;
    private int at;

    Values(Span run, String owner) {
        this.run = run;
        this.text = run.source().text();
        this.owner = owner;
        at = run.start();
        start = at;
    }

    public boolean hasNext() {
        return next() < run.end();
    }

    public boolean hasString() {
        return hasNext() && (text.startsWith("\"", next()) || text.startsWith("L\"", next()));
    }

    public boolean hasNumber() {
        return hasNext() && "+-.0123456789".indexOf(text.charAt(next())) >= 0;
    }

    public float number() {
        String word = word();
        float value = NUMBER.matcher(word).matches() ? Float.parseFloat(word) : Float.NaN;
        if (!Float.isFinite(value)) {
            throw expected("a number");
        }
        return value;
    }

    public int integer() {
        try {
            return Integer.parseInt(word());
        } catch (NumberFormatException e) {
            throw expected("a whole number");
        }
    }

    /** An index below {@code count} into the list of {@code what}. */
    public int index(int count, String what) {
        int index = integer();
        if (index < 0 || index >= count) {
            throw error("there is no " + what + " " + index + ": the list has " + count);
        }
        return index;
    }

    public String string() {
        boolean found = hasString();
        String quoted = word();
        if (!found) {
            throw expected("a string");
        }
        return Strings.decode(quoted);
    }

    /** The next token as it is written; empty at the end. */
    public String word() {
        start = next();
        at = start < run.end() ? Lexer.tokenEnd(run.source(), start) : start;
        return text.substring(start, at);
    }

    public void take(String bracket) {
        if (!word().equals(bracket)) {
            throw expected("'" + bracket + "'");
        }
    }

    /** So many numbers in round brackets. */
    public float[] tuple(int count) {
        float[] numbers = new float[count];
        take("(");
        for (int i = 0; i < count; i++) {
            numbers[i] = number();
        }
        take(")");
        return numbers;
    }

    /** An error at the value that was read last. */
    public ScriptError error(String message) {
        return new ScriptError(new Span(run.source(), start, at), message);
    }

    /** The text that has not been read. */
    String rest() {
        return text.substring(at, run.end());
    }

    private int next() {
        return at >= run.end() ? run.end() : Math.min(run.end(), Lexer.tokenStart(run.source(), at));
    }

    private ScriptError expected(String what) {
        String found = start == at ? "nothing more" : "'" + new Span(run.source(), start, at).quote() + "'";
        return error("expected " + what + " in '" + owner + "', found " + found);
    }
}
