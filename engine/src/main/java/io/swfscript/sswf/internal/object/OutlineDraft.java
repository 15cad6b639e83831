package io.swfscript.sswf.internal.object;

import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.Arguments;
import io.swfscript.sswf.internal.table.Completion;
import io.swfscript.sswf.internal.table.Draft;
import io.swfscript.sswf.internal.table.Field;
import io.swfscript.sswf.internal.table.ObjectType;
import java.util.ArrayList;
import java.util.List;

/** {@code edges} and {@code points}. Their content is an {@link Outline}. */
final class OutlineDraft implements Draft {
    private static final int BYTES_PER_SEGMENT = 64;

    static final ObjectType<OutlineDraft> EDGES = declare(
            Keyword.EDGES,
            true,
            "Lines and curves, where each position is measured from the one before it, and a curve's end from its control point.");
    static final ObjectType<OutlineDraft> POINTS = declare(
            Keyword.POINTS, false, "Lines and curves, where each position is measured from the shape's origin.");

    private final boolean relative;
    private final List<Outline.Segment> segments = new ArrayList<>();
    private double cos = 1;
    private double sin;

    private OutlineDraft(boolean relative) {
        this.relative = relative;
    }

    private static ObjectType<OutlineDraft> declare(Keyword keyword, boolean relative, String help) {
        String segment = "x, y | control x, control y, x, y";
        return new ObjectType<>(keyword, () -> new OutlineDraft(relative), help)
                .field(
                        Field.numbers(segment).repeatable(),
                        (draft, values) -> draft.add(values, false),
                        "A line or a quadratic curve.")
                .field(
                        Field.labelled("close", segment).repeatable(),
                        (draft, values) -> draft.add(values, true),
                        "A line or a curve back to the last `move`. The final x and y do not count.")
                .field(
                        Field.labelled("rotate", "angle").repeatable(),
                        OutlineDraft::rotate,
                        "Turns the positions that follow, counter-clockwise. It replaces any earlier angle.");
    }

    private void rotate(Arguments values) {
        double angle = values.measure(0, Unit.Dimension.ANGLE);
        cos = StrictMath.cos(angle);
        sin = StrictMath.sin(angle);
    }

    private void add(Arguments values, boolean closes) {
        boolean curved = values.count() == 4;
        double controlX = curved ? values.pixels(0) : 0;
        double controlY = curved ? values.pixels(1) : 0;
        double x = values.pixels(values.last() - 1);
        double y = values.pixels(values.last());
        values.run().budget().retain(BYTES_PER_SEGMENT);
        segments.add(new Outline.Segment(
                curved,
                turnX(controlX, controlY),
                turnY(controlX, controlY),
                turnX(x, y),
                turnY(x, y),
                closes,
                values.entrySpan()));
    }

    private double turnX(double x, double y) {
        return x * cos + y * sin;
    }

    private double turnY(double x, double y) {
        return y * cos - x * sin;
    }

    @Override
    public Object finish(Completion object) {
        return new Outline(relative, List.copyOf(segments));
    }
}
