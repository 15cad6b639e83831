package io.swfscript.sswf.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.endOfInput;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.firstOf;
import static io.swfscript.engine.internal.peg.Peg.later;
import static io.swfscript.engine.internal.peg.Peg.nested;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.symbol;
import static io.swfscript.engine.internal.peg.Peg.token;
import static io.swfscript.engine.internal.peg.Peg.zeroOrMore;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.parboiled.Rule;

/** The grammar of SSWF. {@link TreeBuilder} makes the tree of what each rule captures. */
public final class SswfGrammar {
    private static final String VALUE = "a value";

    private static final Rule EXPRESSION = later(() -> SswfGrammar.CONDITIONAL);
    private static final Rule VALUES = separated(EXPRESSION, ",", VALUE);
    private static final Rule LAST_OF_VALUES = node(TreeBuilder::lastOfValues, expect(VALUES, VALUE));

    private static final Rule ENTRY =
            node(TreeBuilder::entry, firstOf(sequence(token(WordTokens::label), expect(VALUES, VALUE)), VALUES));
    private static final Rule ENTRIES = sequence(optional(ENTRY), zeroOrMore(symbol(";"), optional(ENTRY)));
    private static final Rule BRACES = node(TreeBuilder::braces, bracketed("{", ENTRIES, "}", "';' or '}'"));
    private static final Rule BODY = expect(BRACES, "'{'");
    private static final Rule BRACKETS = node(TreeBuilder::brackets, bracketed("(", ENTRIES, ")", "')'"));

    private static final Rule OBJECT = node(
            TreeBuilder::object, token(WordTokens::keyword), optional(token(LiteralTokens::string)), optional(BRACES));

    private static final Rule IF_BRANCH = node(
            TreeBuilder::branch,
            token(WordTokens.reserved("if")),
            expect(bracketed("(", LAST_OF_VALUES, ")", "')'"), "'('"),
            BODY);
    private static final Rule IF = node(
            TreeBuilder::ifElse, IF_BRANCH, zeroOrMore(token(WordTokens.reserved("else")), firstOf(IF_BRANCH, BODY)));

    private static final Rule FOR_CLAUSES = sequence(
            expect(token(WordTokens::assigned), "the loop's variable and '='"),
            expect(EXPRESSION, "the first value"),
            expect(";"),
            expect(EXPRESSION, "a condition"),
            expect(";"),
            expect(EXPRESSION, "the next value"));
    private static final Rule FOR = node(
            TreeBuilder::forLoop,
            token(WordTokens.reserved("for")),
            expect(bracketed("(", FOR_CLAUSES, ")", "')'"), "'('"),
            BODY);

    private static final Rule ASSIGNMENT =
            node(TreeBuilder::assignment, token(WordTokens::assigned), nested(expect(EXPRESSION, VALUE)));
    private static final Rule ARGUMENTS =
            node(TreeBuilder::arguments, bracketed("(", optional(VALUES), ")", "',' or ')'"));
    private static final Rule COMPUTED_NAME = node(
            TreeBuilder::computedName,
            symbol("$"),
            expect(bracketed("(", expect(VALUES, VALUE), ")", "',' or ')'"), "'('"));
    private static final Rule SELECTORS =
            node(TreeBuilder::selectors, bracketed("[", expect(VALUES, "an index"), "]", "',' or ']'"));

    private static final Rule PRIMARY = firstOf(
            token(LiteralTokens::number),
            token(LiteralTokens::string),
            BRACKETS,
            ASSIGNMENT,
            token(EmbeddedScripts::object),
            OBJECT,
            sequence(token(WordTokens::name), optional(ARGUMENTS)),
            IF,
            FOR,
            BRACES,
            COMPUTED_NAME);
    private static final Rule MEMBER = sequence(
            token(OperatorTokens::dot),
            expect(firstOf(sequence(token(WordTokens::member), optional(ARGUMENTS)), COMPUTED_NAME), "a name"));
    private static final Rule POSTFIX =
            node(TreeBuilder::postfix, PRIMARY, zeroOrMore(firstOf(MEMBER, SELECTORS, token(WordTokens::unit))));
    private static final Rule OPERAND = firstOf(
            POSTFIX,
            node(
                    TreeBuilder::unary,
                    token(OperatorTokens::prefix),
                    nested(expect(later(() -> SswfGrammar.OPERAND), VALUE))));
    private static final Rule OPERATIONS =
            node(TreeBuilder::operations, OPERAND, zeroOrMore(token(OperatorTokens::infix), expect(OPERAND, VALUE)));
    private static final Rule CONDITIONAL = node(
            TreeBuilder::conditional,
            OPERATIONS,
            zeroOrMore(symbol("?"), nested(LAST_OF_VALUES), expect(":"), expect(OPERATIONS, VALUE)));

    static final Rule TEMPLATE = bracketed("{", LAST_OF_VALUES, "}", "'}'");
    private static final Rule SCRIPT = node(TreeBuilder::braces, ENTRIES, expect(endOfInput(), "';'"));

    private SswfGrammar() {}

    /** The entries of the sources. Those whose names end in {@code .as} are ActionScript, and make one movie. */
    public static List<Entry> parse(List<ScriptSource> sources, Budget budget, Warnings warnings) {
        List<Entry> entries = new ArrayList<>();
        List<ScriptSource> actionScripts = new ArrayList<>();
        for (ScriptSource source : sources) {
            if (source.name().toLowerCase(Locale.ROOT).endsWith(".as")) {
                actionScripts.add(source);
            } else {
                entries.addAll(parse(source, budget, warnings));
            }
        }
        if (!actionScripts.isEmpty()) {
            entries.add(EmbeddedScripts.movieOf(actionScripts, budget, warnings));
        }
        return entries;
    }

    private static List<Entry> parse(ScriptSource source, Budget budget, Warnings warnings) {
        ParseInput input = new ParseInput(source, new SswfLexicon(), budget, warnings);
        return ((Expr.Group) Peg.parse(SCRIPT, input, 0).value()).entries();
    }
}
