package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.actionscript.internal.syntax.Operations.required;

import io.swfscript.engine.internal.peg.Cursor;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Spellings;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what operators apply to: names, literals, brackets and {@code new}, with their members and calls. */
final class Operands {
    private Operands() {}

    /** An operand, or null if none starts here. It {@code constructs} if {@code new} is next. */
    static @Nullable Expr read(boolean constructs, Cursor at) {
        Expr first = constructs ? construction(at) : primary(at);
        return first == null ? null : withSuffixes(first, true, at);
    }

    /** Whether a member or an index is next, or arguments if it {@code calls}. */
    static boolean hasSuffix(boolean calls, Cursor at) {
        ParseInput input = at.input();
        int start = at.start();
        char next = input.at(start);
        return next == '.'
                ? !Scanning.startsNumber(input, start) && input.at(start + 1) != '.'
                : next == '[' || (calls && next == '(');
    }

    private static @Nullable Expr primary(Cursor at) {
        return switch (at.peek()) {
            case '(' -> enclosed(')', "')'", at);
            case '[' -> array(at);
            case '{' -> object(at);
            default ->
                (Expr)
                        (Reading.wordAt(at.input(), at.start()).equals("function")
                                ? at.read(ExpressionGrammar.FUNCTION)
                                : at.take(Tokens.atom(at.input(), at.start())));
        };
    }

    /** It {@code calls} unless a {@code new} is waiting for the first arguments. */
    private static Expr withSuffixes(Expr first, boolean calls, Cursor at) {
        Reading reading = Reading.of(at.input());
        boolean mayBePackage = first instanceof Expr.Name name
                && !name.text().equals("this")
                && !reading.mentionIfClass(name.text(), name);
        if (!hasSuffix(calls, at)) {
            return first;
        }
        int start = first.span().start();
        Expr result = first;
        for (int steps = 1; hasSuffix(calls, at); steps++) {
            if (at.peek() == '(') {
                result = new Expr.Call(false, result, arguments(at), at.spanFrom(start));
                mayBePackage = false;
            } else {
                Expr key = at.skip('.') ? name(at) : enclosed(']', "']'", at);
                result = new Expr.Member(result, key, at.spanFrom(start));
                mayBePackage = mayBePackage
                        && key instanceof Expr.Literal literal
                        && literal.value() instanceof String name
                        && !reading.mentionIfClass(name, result);
            }
            at.checkDepth(steps, start);
        }
        return result;
    }

    private static Expr name(Cursor at) {
        if (at.take(Tokens.key(at.input(), at.start())) instanceof Expr.Literal name) {
            return name;
        }
        throw at.expected("a name");
    }

    private static Expr construction(Cursor at) {
        int start = at.start();
        at.takeUpTo(start + "new".length());
        Spellings.Entry<Prefix> prefix = OperatorTokens.prefix(at.input(), at.start());
        if (prefix != null && prefix.meaning() != Prefix.NEW) {
            Span found =
                    at.input().span(at.start(), at.start() + prefix.spelling().length());
            throw new ScriptError(found, "expected a class after 'new', found '" + found.quote() + "'");
        }
        at.enter();
        Expr callee = withSuffixes(prefix != null ? construction(at) : required(primary(at), at), false, at);
        at.leave();
        Reading.of(at.input()).mention(callee);
        return new Expr.Call(true, callee, at.peek() == '(' ? arguments(at) : List.of(), at.spanFrom(start));
    }

    private static Expr enclosed(char close, String expected, Cursor at) {
        int opened = at.open();
        Expr content = required(Operations.expression(at), at);
        at.close(opened, close, expected);
        return content;
    }

    private static List<Expr> arguments(Cursor at) {
        int opened = at.open();
        List<Expr> values = new ArrayList<>(2);
        Expr first = Operations.single(at);
        if (first != null) {
            values.add(first);
            while (at.skip(',')) {
                values.add(required(Operations.single(at), at));
            }
        }
        at.close(opened, ')', "',' or ')'");
        return values;
    }

    private static Expr array(Cursor at) {
        int opened = at.open();
        List<Expr> elements = new ArrayList<>();
        for (Expr element; (element = at.peek() == ',' ? hole(at) : Operations.single(at)) != null; ) {
            elements.add(element);
            commaUnlessBefore(']', at);
        }
        at.close(opened, ']', "a value or ']'");
        return new Expr.ArrayLiteral(elements, at.spanFrom(opened));
    }

    private static Expr hole(Cursor at) {
        int comma = at.start();
        at.takeUpTo(comma);
        return new Expr.Literal(Expr.Nothing.UNDEFINED, at.input().span(comma, comma + 1));
    }

    private static Expr object(Cursor at) {
        int opened = at.open();
        List<Expr> keysAndValues = new ArrayList<>();
        for (Expr key; (key = key(at)) != null; ) {
            if (!at.skip(':')) {
                throw at.expected("':'");
            }
            keysAndValues.add(key);
            keysAndValues.add(required(Operations.single(at), at));
            commaUnlessBefore('}', at);
        }
        at.close(opened, '}', "a name or '}'");
        return new Expr.ObjectLiteral(keysAndValues, at.spanFrom(opened));
    }

    private static @Nullable Expr key(Cursor at) {
        if (at.peek() == '(') {
            return enclosed(')', "')'", at);
        }
        Object word = at.take(Tokens.key(at.input(), at.start()));
        return (Expr) (word != null ? word : at.take(Tokens.constant(at.input(), at.start())));
    }

    private static void commaUnlessBefore(char close, Cursor at) {
        if (!at.skip(',') && at.peek() != close && !at.input().isEnd(at.start())) {
            throw at.expected("',' or '" + close + "'");
        }
    }
}
