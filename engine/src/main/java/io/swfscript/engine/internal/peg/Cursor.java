package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import org.jspecify.annotations.Nullable;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;

/** The position of a rule that is {@linkplain Peg#coded written as code}. */
public final class Cursor {
    /** The estimate for a piece of the syntax tree together with the code made of it. */
    private static final int BYTES_PER_NODE = 160;

    private final MatcherContext<Object> context;
    private final ParseInput input;

    Cursor(MatcherContext<Object> context, ParseInput input) {
        this.context = context;
        this.input = input;
    }

    public ParseInput input() {
        return input;
    }

    /** Where the last token ended. */
    public int end() {
        return context.getCurrentIndex();
    }

    /** Where the next token starts. */
    public int start() {
        return input.tokenStart(end());
    }

    /** The first character of the next token. */
    public char peek() {
        return input.at(start());
    }

    public Span spanFrom(int start) {
        return input.span(start, end());
    }

    /** Goes past a token that becomes a part of the tree. */
    public void takeUpTo(int end) {
        chargeForNode();
        context.setCurrentIndex(end);
    }

    /** Goes past the next token if it is this character. */
    public boolean skip(char symbol) {
        int start = start();
        if (input.at(start) != symbol) {
            return false;
        }
        context.setCurrentIndex(start + 1);
        return true;
    }

    /** Goes past the token, if there is one, and returns its value. */
    public @Nullable Object take(Token.@Nullable Match token) {
        if (token == null) {
            return null;
        }
        takeUpTo(token.end());
        return token.value();
    }

    /** What a rule that captures one value makes of the text from here; null if it fails. */
    public @Nullable Object read(Rule rule) {
        return Step.run(rule, context, input) ? Captured.of(context).pop() : null;
    }

    /** Goes one level of nesting deeper. Every recursion that the text can prolong must. */
    public void enter() {
        try {
            input.budget().enter();
        } catch (ScriptError tooDeep) {
            throw tooDeep.at(input.span(end() - 1, end()));
        }
    }

    public void leave() {
        input.budget().leave();
    }

    /** Goes past the bracket that is next, into a level of nesting, and returns its offset. */
    public int open() {
        int start = start();
        takeUpTo(start + 1);
        enter();
        return start;
    }

    /** Leaves the bracket that was {@code opened} there. {@code expected} is what else may follow its content. */
    public void close(int opened, char bracket, String expected) {
        leave();
        if (!skip(bracket)) {
            throw SyntaxErrors.unclosed(
                    input, input.span(opened, opened + 1), String.valueOf(bracket), end(), expected);
        }
    }

    /** Refuses what is flat in the text from {@code start}, but {@code depth} levels deep in the tree. */
    public void checkDepth(int depth, int start) {
        if (depth > input.budget().limits().depth()) {
            throw input.budget().limits().tooDeep().at(spanFrom(start));
        }
    }

    /** The syntax error that says {@code what} was expected here. */
    public ScriptError expected(String what) {
        return SyntaxErrors.expected(input, end(), what);
    }

    void capture(Object value) {
        chargeForNode();
        Captured.of(context).push(value);
    }

    private void chargeForNode() {
        try {
            input.budget().retain(BYTES_PER_NODE);
        } catch (ScriptError tooLarge) {
            throw tooLarge.at(spanFrom(end()));
        }
    }
}
