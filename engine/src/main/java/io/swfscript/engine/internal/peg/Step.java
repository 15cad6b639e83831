package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.ScriptError;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;
import org.parboiled.errors.ParserRuntimeException;
import org.parboiled.matchers.AbstractMatcher;
import org.parboiled.matchers.CustomMatcher;
import org.parboiled.matchers.Matcher;

/**
 * A matcher written as code. Only the basic runner uses it, so it answers none of the questions that error recovery
 * asks.
 */
abstract class Step extends CustomMatcher {
    private final Matcher[] inner;

    Step(Rule... inner) {
        super(inner, "step");
        this.inner = getChildren().toArray(Matcher[]::new);
    }

    abstract boolean match(MatcherContext<Object> context, ParseInput input);

    @Override
    @SuppressWarnings("unchecked") // Every parse has a stack of Object.
    public final <V> boolean match(MatcherContext<V> context) {
        try {
            return match((MatcherContext<Object>) context, (ParseInput) context.getInputBuffer());
        } catch (ScriptError e) {
            // Parboiled lets its own exception pass. Any other it wraps, with a message that grows with the square of
            // the depth.
            throw new ParserRuntimeException(e);
        }
    }

    final boolean matchInner(int index, MatcherContext<Object> context, ParseInput input) {
        return run(inner[index], context, input);
    }

    /**
     * A step that fails leaves the position as it was, so unlike Parboiled's matchers it needs no context of its
     * own.
     */
    static boolean run(Object rule, MatcherContext<Object> context, ParseInput input) {
        return rule instanceof Step step
                ? step.match(context, input)
                : ((AbstractMatcher) rule).getSubContext(context).runMatcher();
    }

    @Override
    public final boolean isSingleCharMatcher() {
        return false;
    }

    @Override
    public final boolean canMatchEmpty() {
        return false;
    }

    @Override
    public final boolean isStarterChar(char c) {
        return false;
    }

    @Override
    public final char getStarterChar() {
        return ' ';
    }
}
