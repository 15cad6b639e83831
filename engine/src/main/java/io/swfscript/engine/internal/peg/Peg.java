package io.swfscript.engine.internal.peg;

import java.util.ArrayList;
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

/**
 * The words that grammars are written in. Tokens skip the trivia before them. A grammar commits with {@link #expect} as
 * soon as it knows what it is reading, so nothing is parsed twice and each error is exact.
 */
public final class Peg {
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
        return new Step(item, symbol(separator), expect(item, itemName)) {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                boolean found = matchInner(0, context, input);
                while (found && matchInner(1, context, input)) {
                    matchInner(2, context, input);
                }
                return found;
            }
        };
    }

    /** Exactly these characters, capturing nothing. */
    public static Rule symbol(String characters) {
        char first = characters.charAt(0);
        return new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                int start = input.tokenStart(context.getCurrentIndex());
                boolean found = input.at(start) == first && input.text().startsWith(characters, start);
                if (found) {
                    context.setCurrentIndex(start + characters.length());
                }
                return found;
            }
        };
    }

    public static Rule endOfInput() {
        return token((input, start) -> input.isEnd(start) ? new Token.Match(start, null) : null);
    }

    public static Rule token(Token token) {
        return new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                Token.Match found = token.scan(input, input.tokenStart(context.getCurrentIndex()));
                if (found == null) {
                    return false;
                }
                if (found.value() != null) {
                    new Cursor(context, input).capture(found.value());
                }
                context.setCurrentIndex(found.end());
                return true;
            }
        };
    }

    /**
     * A rule written as code, for where speed counts. It captures the result, and fails for null, having taken nothing.
     */
    public static Rule coded(Function<Cursor, @Nullable Object> code) {
        return new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                Cursor at = new Cursor(context, input);
                Object value = code.apply(at);
                if (value != null) {
                    at.capture(value);
                }
                return value != null;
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
                if (!matchInner(0, context, input)) {
                    throw SyntaxErrors.expected(input, context.getCurrentIndex(), what);
                }
                return true;
            }
        };
    }

    /** {@code content} between brackets, as one level of nesting. {@code expected} is what may follow the content. */
    public static Rule bracketed(String open, Rule content, String close, String expected) {
        return new Step(symbol(open), nested(content), symbol(close)) {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                int before = context.getCurrentIndex();
                if (!matchInner(0, context, input)) {
                    return false;
                }
                int opened = context.getCurrentIndex() - open.length();
                if (!matchInner(1, context, input)) {
                    context.setCurrentIndex(before);
                    return false;
                }
                if (matchInner(2, context, input)) {
                    return true;
                }
                throw SyntaxErrors.unclosed(
                        input, input.span(opened, opened + open.length()), close, context.getCurrentIndex(), expected);
            }
        };
    }

    /** The rule as one level of nesting. Every recursion of a grammar must pass through one. */
    public static Rule nested(Rule rule) {
        return new Step(rule) {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                Cursor at = new Cursor(context, input);
                at.enter();
                boolean matched = matchInner(0, context, input);
                at.leave();
                return matched;
            }
        };
    }

    /** A rule that is defined further down, for recursion. */
    public static Rule later(Supplier<Rule> rule) {
        return new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                return run(rule.get(), context, input);
            }
        };
    }

    /** The rule that {@code chooser} picks by the next token, which saves trying each in turn. Null fails. */
    public static Rule choose(Chooser chooser) {
        return new Step() {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                Rule chosen = chooser.choose(input, input.tokenStart(context.getCurrentIndex()));
                return chosen != null && run(chosen, context, input);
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
        return node(false, build, parts);
    }

    /** As {@link #node}, except that a single capture stays as it is. */
    public static Rule nodeOfSeveral(Function<Captures, Object> build, Rule... parts) {
        return node(true, build, parts);
    }

    private static Rule node(boolean keepsSingle, Function<Captures, Object> build, Rule[] parts) {
        return new Step(parts) {
            @Override
            boolean match(MatcherContext<Object> context, ParseInput input) {
                Captured captured = Captured.of(context);
                int offset = context.getCurrentIndex();
                int start = input.tokenStart(offset);
                int before = captured.size();
                for (int i = 0; i < parts.length; i++) {
                    if (!matchInner(i, context, input)) {
                        captured.dropAbove(before);
                        context.setCurrentIndex(offset);
                        return false;
                    }
                }
                if (keepsSingle && captured.size() == before + 1) {
                    return true;
                }
                Object[] values = captured.takeAbove(before);
                int end = context.getCurrentIndex();
                Object built = build.apply(new Captures(values, input.span(Math.min(start, end), end), input));
                if (values.length == 1 && built == values[0]) {
                    captured.push(built);
                } else {
                    new Cursor(context, input).capture(built);
                }
                return true;
            }
        };
    }

    /** Runs a rule that always matches and captures one value, from {@code offset}. */
    public static Parsed parse(Rule rule, ParseInput input, int offset) {
        Matcher root = (Matcher) sequence(rule).suppressNode();
        Captured stack = new Captured();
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
}
