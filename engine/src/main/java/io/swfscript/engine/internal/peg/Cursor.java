package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.ScriptError;
import org.jspecify.annotations.Nullable;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;

/** The position of a rule that is {@linkplain Peg#coded written as code}. */
public final class Cursor {
    private final MatcherContext<Object> context;
    private final ParseInput input;

    Cursor(MatcherContext<Object> context, ParseInput input) {
        this.context = context;
        this.input = input;
    }

    public ParseInput input() {
        return input;
    }

    /** Where the next token starts. */
    public int start() {
        return input.tokenStart(context.getCurrentIndex());
    }

    /** Goes past the token and captures its value, unless there is none. */
    public boolean take(Token.@Nullable Match token) {
        if (token == null) {
            return false;
        }
        if (token.value() != null) {
            Peg.capture(context, input, token.value());
        }
        context.setCurrentIndex(token.end());
        return true;
    }

    public boolean match(Rule rule) {
        return Step.run(rule, context, input);
    }

    /** The syntax error that says {@code what} was expected here. */
    public ScriptError expected(String what) {
        return SyntaxErrors.expected(input, context.getCurrentIndex(), what);
    }
}
