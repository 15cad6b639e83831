package io.swfscript.cdef.internal.eval;

import io.swfscript.cdef.internal.figure.Position;
import io.swfscript.cdef.internal.syntax.CdefGrammar;
import io.swfscript.cdef.internal.syntax.Stmt;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.jsr223.Program;
import io.swfscript.engine.internal.peg.Word;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Warnings;
import io.swfscript.swf.Movie;
import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Rect;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A compiled c.def program. */
public final class CdefProgram implements Program {
    private static final int FRAME_RATE = 12;

    private final Word name;
    private final Function<Execution, Position> size;
    private final Function<Execution, @Nullable Color> background;
    private final Statements.Step body;
    private final int slots;

    private CdefProgram(Stmt.Document document, Statements statements) {
        name = document.name();
        size = statements.arguments.position(document.size(), "a side of the Document", 1);
        background = statements.arguments.color(document.background());
        body = statements.block(document.body());
        slots = statements.slotCount();
    }

    /** Takes one source. */
    public static Program compile(List<ScriptSource> sources, Budget budget, Warnings warnings) {
        if (sources.size() > 1) {
            throw new ScriptError(Span.startOf(sources.get(1)), "a c.def program is one Document in one file");
        }
        return new CdefProgram(CdefGrammar.parse(sources.get(0), budget, warnings), new Statements(warnings));
    }

    @Override
    public Movie run(Run run) {
        Execution execution = new Execution(run, slots);
        Position stage = size.apply(execution);
        Color color = background.apply(execution);
        execution.center = new Position(stage.x() / 2, stage.y() / 2);
        body.run(execution);
        if (execution.storyboard.isEmpty()) {
            run.warnings().add(name.span(), "the Document renders nothing", "Render shows a Glyph");
        }
        TimelineBuilder timeline = color == null ? new TimelineBuilder() : new TimelineBuilder().background(color);
        Movie movie = new MovieBuilder()
                .stage(Rect.ofPixels(0, 0, stage.x(), stage.y()))
                .frameRate(FRAME_RATE)
                .compression(run.settings().compression())
                .build(execution.storyboard.writeTo(timeline).build());
        run.scopes().export(name.text(), movie);
        return movie;
    }
}
