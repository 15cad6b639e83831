package io.swfscript.cdef.internal.syntax;

import static io.swfscript.cdef.internal.syntax.ExpressionRules.EXPRESSION;
import static io.swfscript.cdef.internal.syntax.ExpressionRules.KEYWORDS;
import static io.swfscript.cdef.internal.syntax.ExpressionRules.NAME;
import static io.swfscript.cdef.internal.syntax.ExpressionRules.VALUE;
import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.choose;
import static io.swfscript.engine.internal.peg.Peg.endOfInput;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.word;
import static io.swfscript.engine.internal.peg.Peg.zeroOrMore;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.Lexicon;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.engine.internal.source.Warnings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;

/** The grammar of statements. */
public final class CdefGrammar implements Lexicon {
    private static final Rule END = expect(";");
    private static final Rule NEW_NAME = expect(NAME, "a name");
    private static final Rule BLOCK = expect(
            node(
                    parts -> new Stmt.Block(parts.all(Stmt.class), parts.span()),
                    bracketed("{", zeroOrMore(choose(CdefGrammar::statementAt)), "}", "a statement or '}'")),
            "'{'");

    private static final Rule COPY =
            node(parts -> new Stmt.Copy(parts.next(Word.class), parts.span()), NAME, symbol("["), symbol("]"), END);
    private static final Rule HOST_CALL = sequence(
            node(
                    parts -> {
                        Expr expression = parts.next(Expr.class);
                        if (expression instanceof Expr.Call call) {
                            return new Stmt.Evaluation(call, parts.span());
                        }
                        throw notAStatement(
                                Scanning.wordAt(parts.input(), parts.span().start()), parts.span());
                    },
                    EXPRESSION),
            END);

    private static final Rule BRANCH = node(
            parts -> new Stmt.Branch(parts.next(Expr.class), parts.next(Stmt.Block.class)),
            word("if"),
            squared(VALUE, "']'"),
            BLOCK);

    private static final Map<String, Rule> BY_KEYWORD = new HashMap<>(Map.of(
            "Glyph", definition("Glyph"),
            "Path", definition("Path"),
            "Rect", order("Rect", Command.RECT),
            "break", node(parts -> new Stmt.Jump(Flow.BREAK, parts.span()), word("break"), END),
            "continue", node(parts -> new Stmt.Jump(Flow.CONTINUE, parts.span()), word("continue"), END),
            "if",
                    node(
                            parts -> new Stmt.If(
                                    parts.all(Stmt.Branch.class), parts.optional(Stmt.Block.class), parts.span()),
                            BRANCH,
                            zeroOrMore(word("else"), BRANCH),
                            optional(word("else"), BLOCK)),
            "for",
                    node(
                            parts -> new Stmt.For(
                                    parts.next(Word.class),
                                    parts.next(Expr.class),
                                    parts.next(Stmt.Block.class),
                                    parts.span()),
                            word("for"),
                            squared(sequence(NEW_NAME, expect(":"), VALUE), "']'"),
                            BLOCK)));

    static {
        Arrays.stream(Command.values())
                .forEach(command -> BY_KEYWORD.put(command.toString(), order(command.toString(), command)));
    }

    private static final Rule EMPTY = symbol(";");
    private static final Rule DOCUMENT = node(
            parts -> new Stmt.Document(
                    parts.next(Word.class),
                    parts.next(Expr.class),
                    parts.next(Expr.class),
                    parts.next(Stmt.Block.class)),
            expect(word("Document"), "'Document'"),
            NEW_NAME,
            squared(sequence(VALUE, expect(","), VALUE), "']'"),
            BLOCK,
            optional(EMPTY),
            expect(endOfInput(), "nothing more after the Document"));

    private CdefGrammar() {}

    public static Stmt.Document parse(ScriptSource source, Budget budget, Warnings warnings) {
        return (Stmt.Document) Peg.parse(DOCUMENT, new ParseInput(source, new CdefGrammar(), budget, warnings), 0)
                .value();
    }

    private static Rule squared(Rule content, String expected) {
        return expect(bracketed("[", content, "]", expected), "'['");
    }

    private static Rule definition(String keyword) {
        return node(
                parts -> new Stmt.Definition(
                        keyword.equals("Path"), parts.next(Word.class), parts.next(Stmt.Block.class), parts.span()),
                word(keyword),
                NEW_NAME,
                expect("["),
                expect("]"),
                BLOCK);
    }

    /** The manual leaves out the semicolon after a color. */
    private static Rule order(String keyword, Command command) {
        return node(
                parts -> {
                    List<Expr> arguments = parts.all(Expr.class);
                    command.checkCount(arguments.size(), parts.span());
                    return new Stmt.Order(command, arguments, parts.span());
                },
                word(keyword),
                squared(optional(separated(EXPRESSION, ",", "a value")), "',' or ']'"),
                command == Command.COLOR || command == Command.FILL_COLOR ? optional(symbol(";")) : END);
    }

    private static @Nullable Rule statementAt(ParseInput input, int start) {
        String word = Scanning.wordAt(input, start);
        if (word.isEmpty() || KEYWORDS.contains(word)) {
            return word.isEmpty() ? EMPTY : BY_KEYWORD.get(word);
        }
        int next = input.tokenStart(start + word.length());
        if (input.at(next) == '[' && input.at(input.tokenStart(next + 1)) == ']') {
            return COPY;
        }
        if (input.at(next) != '.' && input.at(next) != '(') {
            throw notAStatement(word, input.span(start, start + word.length()));
        }
        return HOST_CALL;
    }

    private static ScriptError notAStatement(String word, Span span) {
        return new ScriptError(span, "'" + span.quote() + "' is not a statement")
                .hint(Suggestions.didYouMean(word, KEYWORDS));
    }

    @Override
    public int skipTrivia(ParseInput input, int offset) {
        return Scanning.skipSpaceAndComments(input, offset);
    }

    @Override
    public @Nullable String hint(ParseInput input, int offset) {
        if (input.text().startsWith("&(amp;", offset - "&(amp".length())) {
            return "'&(amp;' is what a web page made of '&('";
        }
        return input.at(offset) == ','
                ? "a position is &(x, y), and a range ->(from, to)"
                : Word.hintIfReserved(input, offset, KEYWORDS);
    }
}
