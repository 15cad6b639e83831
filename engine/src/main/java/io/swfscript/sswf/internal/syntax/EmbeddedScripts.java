package io.swfscript.sswf.internal.syntax;

import io.swfscript.actionscript.internal.ActionScript;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where ActionScript takes over from SSWF's grammar, and hands back for each {@code ${...}}. */
final class EmbeddedScripts {
    private EmbeddedScripts() {}

    /** An {@code action script} with its name, if it has one, and its block. */
    static Token.@Nullable Match object(ParseInput input, int start) {
        Token.Match keyword = Character.toLowerCase(input.at(start)) == 'a' ? WordTokens.keyword(input, start) : null;
        if (keyword == null
                || !(keyword.value() instanceof WordTokens.Head head)
                || head.keyword() != Keyword.ACTION_SCRIPT) {
            return null;
        }
        Token.Match named = LiteralTokens.string(input, input.tokenStart(keyword.end()));
        Expr.Name name = named != null && named.value() instanceof Expr.Literal text
                ? new Expr.Name((String) text.value(), text.span())
                : null;
        ActionScript script = ActionScript.parse(
                head.span().source(),
                input.tokenStart(named == null ? keyword.end() : named.end()),
                EmbeddedScripts::template,
                input.budget(),
                input.warnings());
        return new Token.Match(
                script.span().end(),
                objectOf(script, name, name == null ? head.span() : head.span().to(name.span())));
    }

    /** A movie of one frame that runs the files in order. */
    static Entry movieOf(List<ScriptSource> files, Budget budget, Warnings warnings) {
        List<Entry> scripts = new ArrayList<>();
        for (ScriptSource file : files) {
            scripts.add(entryOf(objectOf(
                    ActionScript.parse(file, 0, EmbeddedScripts::template, budget, warnings),
                    null,
                    Span.startOf(file))));
        }
        Span start = Span.startOf(files.get(0));
        Entry frame = entryOf(new Expr.ObjectLiteral(Keyword.DO_ACTION, null, scripts, start, start));
        return entryOf(
                new Expr.ObjectLiteral(Keyword.SEQUENCE, new Expr.Name("main", start), List.of(frame), start, start));
    }

    private static Peg.Parsed template(ParseInput input, int offset) {
        return Peg.parse(SswfGrammar.TEMPLATE, input.with(new SswfLexicon()), offset);
    }

    /** The object's one entry is the script. */
    private static Expr objectOf(ActionScript script, Expr.@Nullable Name name, Span head) {
        Expr body = new Expr.Script(
                script, script.templates().stream().map(Expr.class::cast).toList(), script.span());
        return new Expr.ObjectLiteral(
                Keyword.ACTION_SCRIPT, name, List.of(entryOf(body)), head, head.to(script.span()));
    }

    private static Entry entryOf(Expr value) {
        return new Entry(null, List.of(value), value.span());
    }
}
