package io.swfscript.asl.internal.syntax;

import static io.swfscript.asl.internal.syntax.ExpressionRules.ARGUMENTS;
import static io.swfscript.asl.internal.syntax.ExpressionRules.EXPRESSION;
import static io.swfscript.asl.internal.syntax.ExpressionRules.VALUE;
import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.choose;
import static io.swfscript.engine.internal.peg.Peg.endOfInput;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.parenthesized;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.word;
import static io.swfscript.engine.internal.peg.Peg.zeroOrMore;
import static java.util.Objects.requireNonNullElse;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** The grammar of statements, declarations and directives. */
public final class AslGrammar {
    /** One of the three parts in the head of a {@code for}. */
    private record Clause(@Nullable Expr expression) {}

    private static final Rule STATEMENT = choose(AslGrammar::statementAt);
    private static final Rule BODY = nested(expect(STATEMENT, "a statement"));
    private static final Rule CONDITION = parenthesized(VALUE);
    private static final Rule END = expect(";");

    private static final Rule BLOCK = node(
            parts -> new Stmt.Block(parts.all(Stmt.class), parts.span()),
            bracketed("{", zeroOrMore(STATEMENT), "}", "a statement or '}'"));
    private static final Rule EMPTY = node(parts -> new Stmt.Block(List.of(), parts.span()), symbol(";"));
    private static final Rule EVALUATION =
            node(parts -> new Stmt.Evaluation(parts.next(Expr.class), parts.span()), EXPRESSION, END);

    private static final Rule DIRECTIVE = node(
            parts -> new Stmt.Directive(parts.next(Expr.Name.class), parts.all(Expr.class), parts.span()),
            symbol("#"),
            expect(AslTokens.WORD, "the name of a directive"),
            expect(ARGUMENTS, "'('"),
            END);

    private static final Rule DECLARED_NAME = firstOf(
            AslTokens.VARIABLE,
            node(
                    parts -> {
                        throw new ScriptError(parts.span(), "a name that a script declares starts with '$'")
                                .hint("write $" + parts.span().quote());
                    },
                    AslTokens.NAME));
    private static final Rule SIZE = node(
            parts -> requireNonNullElse(parts.optional(Expr.class), new Expr.IntLiteral(0, parts.span())),
            bracketed("[", optional(EXPRESSION), "]", "']'"));
    private static final Rule NO_INITIAL_VALUE = optional(node(
            parts -> {
                throw new ScriptError(parts.span(), "a declaration cannot give a value")
                        .hint("assign it in a statement of its own");
            },
            symbol("=")));
    private static final Rule DECLARATOR = node(
            parts -> new Stmt.Declarator(parts.next(Expr.Variable.class), parts.optional(Expr.class)),
            DECLARED_NAME,
            optional(SIZE),
            NO_INITIAL_VALUE);
    private static final Rule PARAMETER = node(
            parts -> new Stmt.Parameter(parts.next(Expr.Name.class), parts.next(Stmt.Declarator.class)),
            AslTokens.NAME,
            expect(DECLARATOR, "a name"));
    private static final Rule NO_PROTOTYPE = optional(node(
            parts -> {
                throw new ScriptError(parts.span(), "ASL has no forward declarations")
                        .hint("define the function here, before its first call");
            },
            symbol(";")));
    private static final Rule FUNCTION = sequence(
            bracketed("(", optional(firstOf(word("void"), separated(PARAMETER, ",", "a type"))), ")", "a type or ')'"),
            NO_PROTOTYPE,
            expect(BLOCK, "'{'"));
    private static final Rule DECLARATION = node(
            AslGrammar::declaration,
            AslTokens.NAME,
            expect(DECLARATOR, "a name"),
            firstOf(FUNCTION, sequence(zeroOrMore(symbol(","), expect(DECLARATOR, "a name")), END)));

    private static final Rule BRANCH =
            node(parts -> new Stmt.Branch(parts.next(Expr.class), parts.next(Stmt.class)), word("if"), CONDITION, BODY);
    private static final Rule IF = node(
            parts -> new Stmt.If(parts.all(Stmt.Branch.class), parts.optional(Stmt.class), parts.span()),
            BRANCH,
            zeroOrMore(word("else"), BRANCH),
            optional(word("else"), BODY));

    private static final Rule WHILE = node(
            parts -> new Stmt.Loop(null, parts.next(Expr.class), null, true, parts.next(Stmt.class), parts.span()),
            word("while"),
            CONDITION,
            BODY);
    private static final Rule UNTIL =
            node(parts -> new Expr.Unary('!', parts.next(Expr.class), parts.span()), word("until"), CONDITION);
    private static final Rule DO = node(
            parts -> {
                Stmt body = parts.next(Stmt.class);
                return new Stmt.Loop(null, parts.next(Expr.class), null, false, body, parts.span());
            },
            word("do"),
            BODY,
            expect(firstOf(sequence(word("while"), CONDITION), UNTIL), "'while' or 'until'"),
            optional(symbol(";")));

    private static final Rule CLAUSE = node(parts -> new Clause(parts.optional(Expr.class)), optional(EXPRESSION));
    private static final Rule NEXT_CLAUSE = sequence(expect(firstOf(symbol(";"), symbol(",")), "';'"), CLAUSE);
    private static final Rule FOR = node(
            AslGrammar::forLoop,
            word("for"),
            expect(
                    firstOf(
                            bracketed("(", sequence(CLAUSE, NEXT_CLAUSE, NEXT_CLAUSE), ")", "')'"),
                            sequence(
                                    AslTokens.VARIABLE,
                                    expect("="),
                                    VALUE,
                                    expect(word("to"), "'to'"),
                                    VALUE,
                                    optional(word("step"), VALUE),
                                    expect(word("do"), "'do'"))),
                    "'(' or a variable"),
            BODY);

    private static final Map<String, Rule> BY_KEYWORD = Map.of(
            "if", IF,
            "while", WHILE,
            "do", DO,
            "for", FOR,
            "break", node(parts -> new Stmt.Jump(true, parts.span()), word("break"), END),
            "continue", node(parts -> new Stmt.Jump(false, parts.span()), word("continue"), END),
            "return",
                    node(
                            parts -> new Stmt.Return(parts.optional(Expr.class), parts.span()),
                            word("return"),
                            optional(EXPRESSION),
                            END));

    private static final Rule SCRIPT = node(
            parts -> new Stmt.Block(parts.all(Stmt.class), parts.span()),
            zeroOrMore(STATEMENT),
            expect(endOfInput(), "a statement"));

    private AslGrammar() {}

    /** The top-level statements of all sources. The block's span is the start of the first. */
    public static Stmt.Block parse(List<ScriptSource> sources, Budget budget, Warnings warnings) {
        List<Stmt> statements = new ArrayList<>();
        for (ScriptSource source : sources) {
            statements.addAll(
                    ((Stmt.Block) Peg.parse(SCRIPT, new ParseInput(source, new AslTokens(), budget, warnings), 0)
                                    .value())
                            .statements());
        }
        return new Stmt.Block(statements, Span.startOf(sources.get(0)));
    }

    private static @Nullable Rule statementAt(ParseInput input, int start) {
        String word = Scanning.wordAt(input, start);
        if (word.isEmpty() || word.startsWith("$")) {
            return switch (input.at(start)) {
                case '{' -> BLOCK;
                case ';' -> EMPTY;
                case '#' -> DIRECTIVE;
                default -> EVALUATION;
            };
        }
        // Only a declaration starts with two words.
        int next = input.tokenStart(start + word.length());
        return BY_KEYWORD.getOrDefault(word, Scanning.wordEnd(input, next) > next ? DECLARATION : EVALUATION);
    }

    private static Stmt declaration(Captures parts) {
        Expr.Name type = parts.next(Expr.Name.class);
        List<Stmt.Declarator> declarators = parts.all(Stmt.Declarator.class);
        List<Stmt.Parameter> parameters = parts.all(Stmt.Parameter.class);
        Stmt.Block body = parts.optional(Stmt.Block.class);
        if (body == null) {
            return new Stmt.Declaration(type, declarators, parts.span());
        }
        Expr size = declarators.get(0).size();
        if (size != null) {
            throw new ScriptError(size.span(), "a function cannot return an array");
        }
        return new Stmt.Function(type, declarators.get(0).name(), parameters, body, parts.span());
    }

    private static Stmt forLoop(Captures parts) {
        List<Clause> clauses = parts.all(Clause.class);
        if (clauses.isEmpty()) {
            return new Stmt.Count(
                    parts.next(Expr.Variable.class),
                    parts.next(Expr.class),
                    parts.next(Expr.class),
                    parts.optional(Expr.class),
                    parts.next(Stmt.class),
                    parts.span());
        }
        return new Stmt.Loop(
                clauses.get(0).expression(),
                clauses.get(1).expression(),
                clauses.get(2).expression(),
                true,
                parts.next(Stmt.class),
                parts.span());
    }
}
