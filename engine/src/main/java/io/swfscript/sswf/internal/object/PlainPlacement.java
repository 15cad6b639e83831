package io.swfscript.sswf.internal.object;

import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.syntax.Unit;
import io.swfscript.sswf.internal.table.FieldAssembly;
import io.swfscript.sswf.internal.value.DefaultUnits;
import io.swfscript.sswf.internal.value.Quantity;
import io.swfscript.sswf.internal.value.Sink;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.SwfException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@code place object} of no more than an id, a depth and a matrix. Animations consist of little else, so it goes to
 * its timeline without the drafts and objects that any other takes. It declines whatever is unusual or wrong, and
 * leaves that to them.
 */
public final class PlainPlacement {
    private static final int ABSENT = -1;

    private final Span head;
    private final DefaultUnits units;

    // Where each field's values start among those of the whole object.
    private final int id;
    private final int depth;
    private final int matrix;
    private final int scaleX;
    private final int scaleY;
    private final int rotate;
    private final int translate;

    private PlainPlacement(Span head, DefaultUnits units, Map<String, Integer> starts) {
        this.head = head;
        this.units = units;
        id = starts.getOrDefault("id/1", ABSENT);
        depth = starts.getOrDefault("depth/1", ABSENT);
        matrix = starts.getOrDefault("matrix/1", ABSENT);
        scaleX = starts.getOrDefault("scale/1", starts.getOrDefault("scale/2", ABSENT));
        scaleY = starts.containsKey("scale/2") ? scaleX + 1 : scaleX;
        rotate = starts.getOrDefault("rotate/1", ABSENT);
        translate = starts.getOrDefault("translate/2", ABSENT);
    }

    /** An entry of the object or of its matrix, by the main label of its field. */
    public record Part(String label, int count) {}

    /** Null unless the parts, in the order of their values, are those of a plain placement. */
    public static @Nullable PlainPlacement of(List<Part> parts, Span head, DefaultUnits units) {
        Set<String> plain = Set.of("id/1", "depth/1", "matrix/1", "scale/1", "scale/2", "rotate/1", "translate/2");
        Set<String> labels = new HashSet<>();
        Map<String, Integer> starts = new HashMap<>();
        int start = 0;
        for (Part part : parts) {
            String form = part.label() + "/" + part.count();
            if (!plain.contains(form) || !labels.add(part.label())) {
                return null;
            }
            starts.put(form, start);
            start += part.count();
        }
        return labels.contains("depth") ? new PlainPlacement(head, units, starts) : null;
    }

    /** Returns false, and has done nothing, if it declines. */
    public boolean tryOn(Sink sink, Object[] values) {
        if (!(sink instanceof FieldAssembly<?> owner
                        && owner.draft() instanceof TimelineDraft timeline
                        && values[depth] instanceof Integer at)
                || at >>> Short.SIZE != 0) {
            return false;
        }
        SswfObject shown = id != ABSENT && values[id] instanceof SswfObject object ? object : null;
        if (id != ABSENT && (shown == null || !Symbols.isItsOwnSymbol(shown.keyword()))) {
            return false;
        }
        Matrix placed = matrixOf(values);
        if (placed == null
                || !timeline.tryPlace(
                        at,
                        shown == null ? null : shown.content(Symbol.class),
                        placed,
                        head,
                        owner.run().budget())) {
            return false;
        }
        if (shown != null) {
            owner.includes(shown);
        }
        return true;
    }

    private @Nullable Matrix matrixOf(Object[] values) {
        if (matrix != ABSENT) {
            return values[matrix] instanceof SswfObject object && object.keyword() == Keyword.MATRIX
                    ? object.content(Matrix.class)
                    : null;
        }
        try {
            int x = translate == ABSENT
                    ? 0
                    : Limit.COORDINATE.encode(measure(values[translate], Unit.Dimension.LENGTH));
            int y = translate == ABSENT
                    ? 0
                    : Limit.COORDINATE.encode(measure(values[translate + 1], Unit.Dimension.LENGTH));
            if (scaleX == ABSENT && rotate == ABSENT) {
                return translate == ABSENT ? null : new Matrix(Matrix.ONE, 0, 0, Matrix.ONE, x, y);
            }
            return MatrixDraft.compose(
                    scaleX == ABSENT ? 1 : measure(values[scaleX], Unit.Dimension.RATIO),
                    scaleY == ABSENT ? 1 : measure(values[scaleY], Unit.Dimension.RATIO),
                    0,
                    0,
                    rotate == ABSENT ? 0 : measure(values[rotate], Unit.Dimension.ANGLE),
                    x,
                    y);
        } catch (SwfException outOfRange) {
            return null;
        }
    }

    /** For any other value NaN, which no field holds. */
    private double measure(Object value, Unit.Dimension dimension) {
        if (value instanceof Integer whole) {
            return units.toBase(whole, dimension);
        }
        if (value instanceof Quantity quantity) {
            return quantity.dimension() == dimension ? quantity.doubleValue() : Double.NaN;
        }
        return value instanceof Number number ? units.toBase(number.doubleValue(), dimension) : Double.NaN;
    }
}
