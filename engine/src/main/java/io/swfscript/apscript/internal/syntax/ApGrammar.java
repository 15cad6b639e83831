package io.swfscript.apscript.internal.syntax;

import static io.swfscript.apscript.internal.syntax.ExpressionRules.EXPRESSION;
import static io.swfscript.apscript.internal.syntax.ExpressionRules.VALUE;
import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.choose;
import static io.swfscript.engine.internal.peg.Peg.endOfInput;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.token;
import static io.swfscript.engine.internal.peg.Peg.word;
import static io.swfscript.engine.internal.peg.Peg.zeroOrMore;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.engine.internal.source.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** The grammar of statements. In a page, the text from {@code ?>} to the next script is a statement too. */
public final class ApGrammar {
    private record Declarator(
            Expr.Name name,
            boolean brackets,
            @Nullable Expr size,
            @Nullable Expr value,
            Span span) {}

    private record Brackets(@Nullable Expr size) {}

    private static final Map<String, Stmt.Storage> MODIFIERS =
            Map.of("global", Stmt.Storage.GLOBAL, "static", Stmt.Storage.STATIC, "persistent", Stmt.Storage.PERSISTENT);

    private static final Rule STATEMENT = choose(ApGrammar::statementAt);
    private static final Rule BODY = nested(expect(STATEMENT, "a statement"));

    /** The last statement of a block needs no semicolon. */
    private static final Rule END = expect(
            firstOf(
                    symbol(";"),
                    token((input, start) -> input.isEnd(start)
                                    || input.at(start) == '}'
                                    || closesScript(input, start)
                                    || Scanning.isWord(input, start, "else")
                            ? new Token.Match(input.previousEnd(), null)
                            : null)),
            "';'");

    private static final Rule BLOCK =
            node(ApGrammar::block, bracketed("{", zeroOrMore(STATEMENT), "}", "a statement or '}'"));
    private static final Rule EMPTY = node(ApGrammar::block, symbol(";"));
    private static final Rule SIMPLE =
            sequence(node(ApGrammar::simple, ExpressionRules.POSTFIX, optional(symbol("="), VALUE)), END);

    private static final Rule NEW_NAME = expect(ApTokens.NAME, "a name");
    private static final Rule DECLARATOR = node(
            parts -> {
                Expr.Name name = parts.next(Expr.Name.class);
                Brackets brackets = parts.optional(Brackets.class);
                return new Declarator(
                        name,
                        brackets != null,
                        brackets == null ? null : brackets.size(),
                        parts.optional(Expr.class),
                        parts.span());
            },
            NEW_NAME,
            optional(node(
                    parts -> new Brackets(parts.optional(Expr.class)),
                    bracketed("[", optional(EXPRESSION), "]", "']'"))),
            optional(symbol("="), VALUE));
    private static final Rule DECLARATION = node(
            ApGrammar::declaration,
            zeroOrMore(token((input, start) -> startsDeclaration(input, start)
                    ? new Token.Match(Scanning.wordEnd(input, start), Scanning.wordAt(input, start))
                    : null)),
            separated(DECLARATOR, ",", "a name"),
            END);

    /** A body without braces is the rest of its line. */
    private static final Rule LINE = node(
            ApGrammar::block,
            BODY,
            zeroOrMore(
                    token((input, start) -> input.breaksLine(input.previousEnd(), start)
                                    || closesScript(input, start)
                                    || Scanning.wordAt(input, start).matches("function|procedure")
                            ? null
                            : new Token.Match(input.previousEnd(), null)),
                    STATEMENT));

    private static final Rule BRANCH =
            node(parts -> new Stmt.Branch(parts.next(Expr.class), parts.next(Stmt.class)), word("if"), VALUE, BODY);

    private static final Map<String, Rule> BY_KEYWORD = Map.ofEntries(
            Map.entry(
                    "if",
                    node(
                            parts ->
                                    new Stmt.If(parts.all(Stmt.Branch.class), parts.optional(Stmt.class), parts.span()),
                            BRANCH,
                            zeroOrMore(word("else"), BRANCH),
                            optional(word("else"), BODY))),
            Map.entry(
                    "while",
                    node(
                            parts -> new Stmt.Loop(parts.next(Expr.class), true, parts.next(Stmt.class), parts.span()),
                            word("while"),
                            VALUE,
                            BODY)),
            Map.entry("do", testedAfter("do", "while")),
            Map.entry("repeat", testedAfter("repeat", "until")),
            Map.entry("forall", each("forall")),
            Map.entry("foreach", each("foreach")),
            Map.entry("function", function("function")),
            Map.entry("procedure", function("procedure")),
            Map.entry("break", node(parts -> new Stmt.Jump(Flow.BREAK, null, parts.span()), word("break"), END)),
            Map.entry(
                    "continue", node(parts -> new Stmt.Jump(Flow.CONTINUE, null, parts.span()), word("continue"), END)),
            Map.entry(
                    "return",
                    node(
                            parts -> new Stmt.Jump(Flow.RETURN, parts.optional(Expr.class), parts.span()),
                            word("return"),
                            optional(EXPRESSION),
                            END)));

    private static final Rule TEXT = token((input, start) -> ApTokens.pageText(input, start + ApTokens.CLOSE.length()));
    private static final Rule SHOWN = node(
            parts -> new Stmt.Output(parts.next(Expr.class), true, parts.span()),
            symbol(ApTokens.OPEN_VALUE),
            VALUE,
            optional(symbol(";")),
            expect(token((input, start) -> closesScript(input, start) ? new Token.Match(start, null) : null), "'?>'"));

    private static final Rule SCRIPT =
            node(ApGrammar::block, zeroOrMore(STATEMENT), expect(endOfInput(), "a statement"));
    private static final Rule PAGE = node(ApGrammar::block, token(ApTokens::pageText), SCRIPT);

    private ApGrammar() {}

    /** The top-level statements of all sources. The block's span is the start of the first. */
    public static Stmt.Block parse(List<ScriptSource> sources, boolean inPage, Budget budget, Warnings warnings) {
        return new Stmt.Block(
                sources.stream()
                        .map(source -> (Stmt) Peg.parse(
                                        inPage ? PAGE : SCRIPT,
                                        new ParseInput(source, new ApTokens(inPage), budget, warnings),
                                        0)
                                .value())
                        .toList(),
                Span.startOf(sources.get(0)));
    }

    private static @Nullable Rule statementAt(ParseInput input, int start) {
        if (closesScript(input, start)) {
            return TEXT;
        }
        return switch (input.at(start)) {
            case '{' -> BLOCK;
            case ';' -> EMPTY;
            case '<' -> ((ApTokens) input.lexicon()).inPage() ? SHOWN : null;
            default ->
                startsDeclaration(input, start)
                        ? DECLARATION
                        : BY_KEYWORD.getOrDefault(Scanning.wordAt(input, start), SIMPLE);
        };
    }

    private static boolean closesScript(ParseInput input, int start) {
        return ((ApTokens) input.lexicon()).inPage() && input.text().startsWith(ApTokens.CLOSE, start);
    }

    private static boolean startsDeclaration(ParseInput input, int start) {
        String word = Scanning.wordAt(input, start);
        return (word.equals("var") || word.equals("map") || MODIFIERS.containsKey(word))
                && !Scanning.wordAt(input, input.tokenStart(start + word.length()))
                        .isEmpty();
    }

    private static Rule testedAfter(String opening, String closing) {
        return node(
                parts -> {
                    Stmt body = parts.next(Stmt.class);
                    Expr condition = parts.next(Expr.class);
                    return new Stmt.Loop(
                            closing.equals("until") ? new Expr.Unary('!', condition, condition.span()) : condition,
                            false,
                            body,
                            parts.span());
                },
                word(opening),
                BODY,
                expect(word(closing), "'" + closing + "'"),
                VALUE,
                optional(symbol(";")));
    }

    /** The brackets in {@code [0..9]} make no array. */
    private static Rule each(String keyword) {
        return node(
                parts -> {
                    Expr.Name variable = parts.next(Expr.Name.class);
                    Expr source = parts.next(Expr.class);
                    if (source instanceof Expr.ArrayLiteral array
                            && array.elements().size() == 1
                            && array.elements().get(0) instanceof Expr.Chain chain
                            && chain.links().get(chain.links().size() - 1).operator() == Operator.RANGE) {
                        source = chain;
                    }
                    return new Stmt.Each(
                            keyword.equals("foreach"), variable, source, parts.next(Stmt.class), parts.span());
                },
                word(keyword),
                NEW_NAME,
                expect(word("in"), "'in'"),
                VALUE,
                BODY);
    }

    private static Rule function(String keyword) {
        return node(
                parts -> new Stmt.Function(
                        keyword.equals("function"),
                        parts.next(Word.class),
                        parts.all(Expr.Name.class),
                        parts.next(Stmt.class),
                        parts.span()),
                word(keyword),
                expect(ApTokens.WORD, "a name"),
                expect(bracketed("(", optional(separated(ApTokens.NAME, ",", "a name")), ")", "',' or ')'"), "'('"),
                firstOf(BLOCK, LINE));
    }

    private static Stmt block(Captures parts) {
        return new Stmt.Block(parts.all(Stmt.class), parts.span());
    }

    private static Stmt simple(Captures parts) {
        Expr target = parts.next(Expr.class);
        if (!parts.hasNext(Expr.class) && target instanceof Expr.Call call) {
            return new Stmt.Evaluation(call, parts.span());
        }
        if (!parts.hasNext(Expr.class)) {
            String guess =
                    target instanceof Expr.Name name ? Suggestions.didYouMean(name.text(), BY_KEYWORD.keySet()) : null;
            throw new ScriptError(target.span(), "a statement is an assignment or a call")
                    .hint(guess != null ? guess : "return gives a value to the host, and printf shows it");
        }
        Expr root = target;
        while (root instanceof Expr.Index index) {
            root = index.target();
        }
        if (!(root instanceof Expr.Name)) {
            throw new ScriptError(target.span(), "only a variable or an element can be assigned");
        }
        return new Stmt.Assignment(target, parts.next(Expr.class), parts.span());
    }

    private static Stmt declaration(Captures parts) {
        List<String> words = parts.all(String.class);
        List<Stmt.Storage> storages =
                words.stream().map(MODIFIERS::get).filter(Objects::nonNull).toList();
        if (storages.size() > 1 || words.size() - storages.size() > 1) {
            throw new ScriptError(
                    parts.span(),
                    "a declaration has at most one of global, static and persistent, and then var or map");
        }
        List<Stmt> declarations = new ArrayList<>();
        for (Declarator each : parts.all(Declarator.class)) {
            Stmt.Blank blank =
                    words.contains("map") ? Stmt.Blank.MAP : each.brackets() ? Stmt.Blank.ARRAY : Stmt.Blank.NULL;
            if (each.size() != null && (blank == Stmt.Blank.MAP || each.value() != null)) {
                throw new ScriptError(each.size().span(), "only an array without a value has a size");
            }
            declarations.add(new Stmt.Declaration(
                    storages.isEmpty() ? Stmt.Storage.PLAIN : storages.get(0),
                    each.name(),
                    blank,
                    each.size(),
                    each.value(),
                    each.span()));
        }
        return new Stmt.Block(declarations, parts.span());
    }
}
