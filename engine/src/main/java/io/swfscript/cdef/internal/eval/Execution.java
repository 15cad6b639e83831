package io.swfscript.cdef.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.cdef.internal.figure.Glyph;
import io.swfscript.cdef.internal.figure.Ink;
import io.swfscript.cdef.internal.figure.Motion;
import io.swfscript.cdef.internal.figure.Position;
import io.swfscript.cdef.internal.figure.Route;
import io.swfscript.cdef.internal.figure.Template;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.LiveMemory;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.swf.build.Storyboard;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.Appearance;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The state of one run. c.def has no functions, so each name has one slot. */
final class Execution {
    private static final int BYTES_PER_PLACEMENT = 320;
    private static final int BYTES_PER_RECORD = 32;

    final Run run;
    final Budget budget;
    final LiveMemory memory;
    final int[] counters;
    final @Nullable Template[] templates;
    final Storyboard storyboard = new Storyboard();
    Ink ink = Ink.DEFAULT;

    /** That of the document, on the stage. */
    Position center = Position.CENTER;

    private final Map<Shape, Symbol> symbols = new HashMap<>();

    Execution(Run run, int slots) {
        this.run = run;
        budget = run.budget();
        counters = new int[slots];
        templates = new Template[slots];
        memory = new LiveMemory(
                budget,
                () -> Arrays.stream(templates)
                        .filter(Objects::nonNull)
                        .mapToLong(Template::bytes)
                        .sum());
    }

    Template template(int slot) {
        return requireNonNull(templates[slot]);
    }

    /** Shows the glyph as it is now. Between steps it keeps its place. */
    void render(Glyph glyph, Range frames, @Nullable Route route) {
        if (frames.isEmpty()) {
            return;
        }
        int first = Math.min(frames.from(), frames.to());
        int last = Math.max(frames.from(), frames.to());
        if (first < 1) {
            throw new ScriptError("frames count from 1, so there is no frame " + first);
        }
        budget.step(4L * (last - first));
        budget.retain(
                route == null
                        ? BYTES_PER_PLACEMENT
                        : route.bytes() + BYTES_PER_PLACEMENT * (1L + (last - first) / Math.abs(frames.step())));
        Motion motion = glyph.motion();
        Appearance still = Appearance.of(motion.toMatrix(center));
        DoubleFunction<Position> journey = route == null ? null : route.journey();
        storyboard.show(
                glyph.symbol(this::symbolOf),
                first,
                last,
                frame -> journey == null
                        ? still
                        : Appearance.of(motion.then(new Motion(0, journey.apply(frames.shareAt(frame))))
                                .toMatrix(center)));
    }

    private Symbol symbolOf(Shape shape) {
        return symbols.computeIfAbsent(shape, added -> {
            budget.retain(BYTES_PER_PLACEMENT
                    + (long) BYTES_PER_RECORD * shape.records().size());
            return Symbol.of(shape);
        });
    }
}
