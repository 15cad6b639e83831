package io.swfscript.engine.internal.peg;

import io.swfscript.engine.internal.source.ScriptError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;
import org.parboiled.errors.ParserRuntimeException;
import org.parboiled.matchers.FirstOfMatcher;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.OptionalMatcher;
import org.parboiled.matchers.SequenceMatcher;
import org.parboiled.matchers.ZeroOrMoreMatcher;
import org.parboiled.parserunners.BasicParseRunner;
import org.parboiled.support.DefaultValueStack;
import org.parboiled.support.ValueStack;

/**
 * The words that grammars are written in. Tokens skip the trivia before them. A grammar commits with {@link #expect} as
 * soon as it knows what it is reading, so nothing is parsed twice and each error is exact.
 */
public final class Peg {
    /** The estimate for a piece of the syntax tree together with the code made of it. */
    private static final int BYTES_PER_NODE = 160;

    private static final Object START_OF_NODE = new Object();

    /** What a rule made of the text up to {@code end}. */
    public record Parsed(Object value, int end) {}

    /** Picks a rule by looking at the text from {@code start}, which is past any trivia. */
    public interface Chooser {
        @Nullable
        Rule choose(ParseInput input, int start);
    }

    private Peg() {}

    public static Rule sequence(Rule... rules) {
        return new SequenceMatcher(rules);
    }

    public static Rule firstOf(Rule... rules) {
        return new FirstOfMatcher(rules);
    }

    public static Rule optional(Rule... rules) {
        return new OptionalMatcher(all(rules));
    }

    public static Rule zeroOrMore(Rule... rules) {
        return new ZeroOrMoreMatcher(all(rules));
    }

    /** {@code content} in round brackets that must be there. */
    public static Rule parenthesized(Rule content) {
        return expect(bracketed("(", content, ")", "')'"), "'('");
    }

    /** One or more {@code item}s, with {@code separator} between them. */
    public static Rule separated(Rule item, String separator, String itemName) {
        return sequence(item, zeroOrMore(symbol(separator), expect(item, itemName)));
    }

    /** Exactly these characters, capturing nothing. */
    public static Rule symbol(String characters) {
        return token((input, start) ->
                input.text().startsWith(characters, start) ? new Token.Match(start + characters.length(), null) : null);
    }

    public static Rule endOfInput() {
        return token((input, start) -> input.isEnd(start) ? new Token.Match(start, null) : null);
    }

    public static Rule token(Token token) {
        return new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                Token.Match match = token.scan(input, input.tokenStart(context.getCurrentIndex()));
                if (match == null) {
                    return false;
                }
                if (match.value() != null) {
                    capture(context, input, match.value());
                }
                context.setCurrentIndex(match.end());
                return true;
            }
        };
    }

    /** The symbol, or a syntax error. */
    public static Rule expect(String symbol) {
        return expect(symbol(symbol), "'" + symbol + "'");
    }

    /** The rule, or a syntax error that says {@code what} was expected. */
    public static Rule expect(Rule rule, String what) {
        return new Step(rule) {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                if (!matchInner(context)) {
                    throw SyntaxErrors.expected(input, context.getCurrentIndex(), what);
                }
                return true;
            }
        };
    }

    /** {@code content} between brackets, as one level of nesting. {@code expected} is what may follow the content. */
    public static Rule bracketed(String open, Rule content, String close, String expected) {
        Rule closing = firstOf(symbol(close), new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                if (!input.isEnd(input.tokenStart(context.getCurrentIndex()))) {
                    throw SyntaxErrors.expected(input, context.getCurrentIndex(), expected);
                }
                // Two levels up is the sequence that began with the opening bracket.
                int opened = input.tokenStart(context.getParent().getParent().getStartIndex());
                throw new ScriptError(input.span(opened, opened + open.length()), "this '" + open + "' is never closed")
                        .hint("the script ends where '" + close + "' was expected");
            }
        });
        return sequence(symbol(open), nested(content), closing);
    }

    /** The rule as one level of nesting. Every recursion of a grammar must pass through one. */
    public static Rule nested(Rule rule) {
        return new Step(rule) {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                try {
                    input.budget().enter();
                } catch (ScriptError tooDeep) {
                    throw tooDeep.at(input.span(context.getCurrentIndex() - 1, context.getCurrentIndex()));
                }
                boolean matched = matchInner(context);
                input.budget().leave();
                return matched;
            }
        };
    }

    /** A rule that is defined further down, for recursion. */
    public static Rule later(Supplier<Rule> rule) {
        return new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                return ((Matcher) rule.get()).getSubContext(context).runMatcher();
            }
        };
    }

    /** The rule that {@code chooser} picks by the next token, which saves trying each in turn. Null fails. */
    public static Rule choose(Chooser chooser) {
        return new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                Rule chosen = chooser.choose(input, input.tokenStart(context.getCurrentIndex()));
                return chosen != null
                        && ((Matcher) chosen).getSubContext(context).runMatcher();
            }
        };
    }

    /** Exactly this word, capturing nothing. */
    public static Rule word(String word) {
        return token((input, start) ->
                Scanning.isWord(input, start, word) ? new Token.Match(start + word.length(), null) : null);
    }

    /** Matches {@code parts} in order, and captures what {@code build} makes of their captures. */
    public static Rule node(Function<Captures, Object> build, Rule... parts) {
        return new Step(all(parts)) {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                ValueStack<Object> stack = context.getValueStack();
                int start = input.tokenStart(context.getCurrentIndex());
                Object before = stack.takeSnapshot();
                stack.push(START_OF_NODE);
                if (!matchInner(context)) {
                    stack.restoreSnapshot(before);
                    return false;
                }
                Deque<Object> values = new ArrayDeque<>(4);
                for (Object value = stack.pop(); value != START_OF_NODE; value = stack.pop()) {
                    values.push(value);
                }
                Object only = values.size() == 1 ? values.peek() : null;
                int end = context.getCurrentIndex();
                Object built = build.apply(new Captures(values, input.span(Math.min(start, end), end), input));
                if (built == only) {
                    stack.push(built);
                } else {
                    capture(context, input, built);
                }
                return true;
            }
        };
    }

    /** Runs a rule that always matches and captures one value, from {@code offset}. */
    public static Parsed parse(Rule rule, ParseInput input, int offset) {
        Matcher root = (Matcher) sequence(rule).suppressNode();
        ValueStack<Object> stack = new DefaultValueStack<>();
        MatcherContext<Object> context =
                new MatcherContext<>(input, stack, new ArrayList<>(), new BasicParseRunner<>(rule), root, true);
        context.setCurrentIndex(offset);
        try {
            context.runMatcher();
        } catch (ParserRuntimeException wrapper) {
            // Parboiled wraps whatever a matcher throws.
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
        }
        return new Parsed(stack.pop(), context.getCurrentIndex());
    }

    private static Rule all(Rule[] rules) {
        return rules.length == 1 ? rules[0] : sequence(rules);
    }

    private static void capture(MatcherContext<Object> context, ParseInput input, Object value) {
        try {
            input.budget().retain(BYTES_PER_NODE);
        } catch (ScriptError tooLarge) {
            throw tooLarge.at(input.span(context.getCurrentIndex(), context.getCurrentIndex()));
        }
        context.getValueStack().push(value);
    }
}
