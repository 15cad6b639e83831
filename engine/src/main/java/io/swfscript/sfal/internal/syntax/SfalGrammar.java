package io.swfscript.sfal.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.choose;
import static io.swfscript.engine.internal.peg.Peg.endOfInput;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.later;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.parenthesized;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.word;
import static io.swfscript.engine.internal.peg.Peg.zeroOrMore;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.peg.Infix;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Suffixes;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.run.IntOperator;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Warnings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** The grammar of expressions and statements. */
public final class SfalGrammar {
    /** One of the three parts in the head of a {@code for}. */
    private record Clause(@Nullable Expr expression) {}

    private static final Rule EXPRESSION = later(() -> SfalGrammar.ASSIGNMENT);
    private static final Rule VALUE = expect(EXPRESSION, "a value");
    private static final Rule ARGUMENTS =
            bracketed("(", optional(separated(EXPRESSION, ",", "a value")), ")", "',' or ')'");

    private static final Rule POSTFIX = new Suffixes<>(Expr.class)
            .add(
                    '.',
                    (parts, target) -> new Expr.Member(
                            target, parts.next(Word.class), target.span().to(parts.span())),
                    symbol("."),
                    expect(Word.except(Set.of()), "the name of a member"))
            .add(
                    '[',
                    (parts, target) -> new Expr.Index(
                            target, parts.next(Expr.class), target.span().to(parts.span())),
                    bracketed("[", VALUE, "]", "']'"))
            .add(
                    '(',
                    (parts, target) -> new Expr.Call(
                            target, parts.all(Expr.class), target.span().to(parts.span())),
                    ARGUMENTS)
            .after(firstOf(
                    node(parts -> new Expr.Name(parts.next(Word.class).text(), parts.span()), SfalTokens.NAME),
                    SfalTokens.CONSTANT,
                    bracketed("(", VALUE, ")", "')'"),
                    node(
                            parts ->
                                    new Expr.Creation(parts.next(Type.Kind.class), parts.all(Expr.class), parts.span()),
                            SfalTokens.TYPE_WORD,
                            ARGUMENTS)));

    private static final Rule UNARY = firstOf(
            POSTFIX,
            node(
                    parts -> new Expr.Unary(
                            parts.input().at(parts.span().start()) == '-', parts.next(Expr.class), parts.span()),
                    firstOf(symbol("-"), symbol("!")),
                    nested(expect(later(() -> SfalGrammar.UNARY), "a value"))));

    private static final Rule ASSIGNMENT = node(
            parts -> {
                Expr left = parts.next(Expr.class);
                return parts.hasNext(Expr.class)
                        ? new Expr.Assignment(left, parts.next(Expr.class), parts.span())
                        : left;
            },
            new Infix<IntOperator, Expr>(
                            Expr.class,
                            (first, links) -> new Expr.Chain(
                                    first,
                                    links,
                                    first.span()
                                            .to(links.get(links.size() - 1)
                                                    .operand()
                                                    .span())))
                    .addLevels(List.of(
                            List.of(IntOperator.OR),
                            List.of(IntOperator.AND),
                            List.of(IntOperator.EQUAL, IntOperator.NOT_EQUAL),
                            List.of(
                                    IntOperator.LESS,
                                    IntOperator.LESS_OR_EQUAL,
                                    IntOperator.GREATER,
                                    IntOperator.GREATER_OR_EQUAL),
                            List.of(IntOperator.ADD, IntOperator.SUBTRACT),
                            List.of(IntOperator.MULTIPLY, IntOperator.DIVIDE_DOWN)))
                    .between(UNARY),
            optional(symbol("="), nested(VALUE)));

    private static final Rule STATEMENT = choose(SfalGrammar::statementAt);
    private static final Rule BODY = nested(expect(STATEMENT, "a statement"));
    private static final Rule END = expect(";");
    private static final Rule BLOCK = node(
            parts -> new Stmt.Block(parts.all(Stmt.class), parts.span()),
            bracketed("{", zeroOrMore(STATEMENT), "}", "a statement or '}'"));
    private static final Rule EMPTY = node(parts -> new Stmt.Block(List.of(), parts.span()), symbol(";"));
    private static final Rule EVALUATION =
            node(parts -> new Stmt.Evaluation(parts.next(Expr.class), parts.span()), EXPRESSION, END);

    private static final Rule CLAUSE = node(parts -> new Clause(parts.optional(Expr.class)), optional(EXPRESSION));
    private static final Rule TYPE =
            node(SfalGrammar::type, SfalTokens.TYPE_WORD, zeroOrMore(bracketed("[", CLAUSE, "]", "']'")));
    private static final Rule NEW_NAME = expect(SfalTokens.NAME, "a name");
    private static final Rule PARAMETER = node(
            parts -> new Stmt.Declaration(parts.next(Type.class), parts.next(Word.class), null, parts.span()),
            TYPE,
            NEW_NAME);
    private static final Rule DECLARATION = node(
            SfalGrammar::declaration,
            TYPE,
            NEW_NAME,
            firstOf(
                    sequence(
                            bracketed("(", optional(separated(PARAMETER, ",", "a type")), ")", "a type or ')'"),
                            expect(BLOCK, "'{'")),
                    sequence(optional(symbol("="), VALUE), END)));

    private static final Rule BRANCH = node(
            parts -> new Stmt.Branch(parts.next(Expr.class), parts.next(Stmt.class)),
            word("if"),
            parenthesized(VALUE),
            BODY);

    private static final Map<String, Rule> BY_KEYWORD = Map.of(
            "if",
                    node(
                            parts ->
                                    new Stmt.If(parts.all(Stmt.Branch.class), parts.optional(Stmt.class), parts.span()),
                            BRANCH,
                            zeroOrMore(word("else"), BRANCH),
                            optional(word("else"), BODY)),
            "for",
                    node(
                            parts -> new Stmt.For(
                                    parts.next(Clause.class).expression(),
                                    parts.next(Clause.class).expression(),
                                    parts.next(Clause.class).expression(),
                                    parts.next(Stmt.class),
                                    parts.span()),
                            word("for"),
                            parenthesized(sequence(CLAUSE, END, CLAUSE, END, CLAUSE)),
                            BODY),
            "break", node(parts -> new Stmt.Jump(Flow.BREAK, null, parts.span()), word("break"), END),
            "continue", node(parts -> new Stmt.Jump(Flow.CONTINUE, null, parts.span()), word("continue"), END),
            "return",
                    node(
                            parts -> new Stmt.Jump(Flow.RETURN, parts.optional(Expr.class), parts.span()),
                            word("return"),
                            optional(EXPRESSION),
                            END));

    private static final Rule PROGRAM = node(
            parts -> new Stmt.Block(parts.all(Stmt.class), parts.span()),
            expect(STATEMENT, "a statement"),
            zeroOrMore(STATEMENT),
            expect(endOfInput(), "a statement"));

    private SfalGrammar() {}

    /** The top-level statements of all sources. */
    public static List<Stmt> parse(List<ScriptSource> sources, Budget budget, Warnings warnings) {
        return sources.stream()
                .flatMap(source -> ((Stmt.Block)
                                Peg.parse(PROGRAM, new ParseInput(source, new SfalTokens(), budget, warnings), 0)
                                        .value())
                        .statements().stream())
                .toList();
    }

    private static Rule statementAt(ParseInput input, int start) {
        String word = Scanning.wordAt(input, start);
        if (SfalTokens.TYPES.containsKey(word) && input.at(input.tokenStart(start + word.length())) != '(') {
            return DECLARATION;
        }
        return input.at(start) == '{'
                ? BLOCK
                : input.at(start) == ';' ? EMPTY : BY_KEYWORD.getOrDefault(word, EVALUATION);
    }

    private static Type type(Captures parts) {
        Type type = Type.of(parts.next(Type.Kind.class));
        List<Clause> sizes = parts.all(Clause.class);
        parts.checkDepth(sizes.size());
        for (int i = sizes.size() - 1; i >= 0; i--) {
            Expr size = sizes.get(i).expression();
            if (type.is(Type.Kind.VOID)) {
                throw new ScriptError(parts.span(), "an array cannot hold void");
            }
            if (size instanceof Expr.Literal literal && literal.value() instanceof Integer count && count >= 0) {
                type = new Type(Type.Kind.ARRAY, type, count);
            } else if (size == null) {
                type = new Type(Type.Kind.ARRAY, type, Type.ANY_SIZE);
            } else {
                throw new ScriptError(size.span(), "the size of an array is a number from 0 up");
            }
        }
        return type;
    }

    private static Stmt declaration(Captures parts) {
        Type type = parts.next(Type.class);
        Word name = parts.next(Word.class);
        List<Stmt.Declaration> parameters = parts.all(Stmt.Declaration.class);
        return parts.hasNext(Stmt.Block.class)
                ? new Stmt.Function(type, name, parameters, parts.next(Stmt.Block.class), parts.span())
                : new Stmt.Declaration(type, name, parts.optional(Expr.class), parts.span());
    }
}
