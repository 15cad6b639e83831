package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.bracketed;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.later;
import static io.swfscript.engine.internal.peg.Peg.node;
import static io.swfscript.engine.internal.peg.Peg.optional;
import static io.swfscript.engine.internal.peg.Peg.separated;
import static io.swfscript.engine.internal.peg.Peg.sequence;
import static io.swfscript.engine.internal.peg.Peg.token;
import static io.swfscript.engine.internal.peg.Peg.word;

import io.swfscript.engine.internal.peg.Captures;
import io.swfscript.engine.internal.peg.Peg;
import java.util.ArrayList;
import java.util.List;
import org.parboiled.Rule;

/**
 * The rules for expressions. Nearly all tokens of a script stand in one, so {@link Operations} reads them as code,
 * which is several times quicker than matchers are. Only a function comes back here.
 */
final class ExpressionGrammar {
    /** The names in a function's round brackets. */
    record Parameters(List<String> names) {}

    static final String VALUE = "a value";

    /** An expression without the comma operator. */
    static final Rule SINGLE = Peg.coded(Operations::single);

    static final Rule EXPRESSION = Peg.coded(Operations::expression);
    static final Rule NAME = expect(token(Tokens::name), "a name");
    static final Rule ANNOTATION = optional(token(Tokens::colon), expect(token(Tokens::annotation), "a type"));
    static final Rule PARAMETERS = node(
            ExpressionGrammar::parameters,
            expect(
                    bracketed(
                            "(",
                            optional(separated(sequence(token(Tokens::name), ANNOTATION), ",", "a name")),
                            ")",
                            "',' or ')'"),
                    "'('"),
            ANNOTATION);
    static final Rule FUNCTION = node(
            ExpressionGrammar::function,
            word("function"),
            optional(token(Tokens::name)),
            PARAMETERS,
            expect(later(() -> StatementGrammar.BLOCK), "'{'"));

    private ExpressionGrammar() {}

    private static Parameters parameters(Captures parts) {
        List<String> names = new ArrayList<>();
        while (parts.hasNext(Expr.Name.class)) {
            names.add(parts.next(Expr.Name.class).text());
        }
        return new Parameters(names);
    }

    private static Expr.Function function(Captures parts) {
        Expr.Name name = parts.optional(Expr.Name.class);
        return new Expr.Function(
                name == null ? null : name.text(),
                parts.next(Parameters.class).names(),
                parts.next(Stmt.Block.class).statements(),
                parts.span());
    }
}
