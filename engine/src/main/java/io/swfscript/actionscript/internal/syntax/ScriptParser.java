package io.swfscript.actionscript.internal.syntax;

import static io.swfscript.engine.internal.peg.Peg.endOfInput;
import static io.swfscript.engine.internal.peg.Peg.expect;
import static io.swfscript.engine.internal.peg.Peg.node;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Peg;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import org.parboiled.Rule;

/** The way into the grammar. */
public final class ScriptParser {
    private static final Rule FILE =
            node(StatementBuilder::block, StatementGrammar.STATEMENTS, expect(endOfInput(), "a statement"));
    private static final Rule BLOCK = expect(StatementGrammar.BLOCK, "'{'");

    private ScriptParser() {}

    /** Parses the block in braces at {@code offset}; or if that is 0, the whole source. */
    public static Script parse(
            ScriptSource source, int offset, Surroundings surroundings, Budget budget, Warnings warnings) {
        Reading reading = new Reading(surroundings);
        reading.openFiles.add(source.name());
        Peg.Parsed parsed =
                Peg.parse(offset == 0 ? FILE : BLOCK, new ParseInput(source, reading, budget, warnings), offset);
        return reading.toScript(((Stmt.Block) parsed.value()).statements(), new Span(source, offset, parsed.end()));
    }
}
