package io.swfscript.cdef.internal.figure;

import io.swfscript.engine.internal.run.LiveMemory;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A drawing. Turning and moving it leaves its shape as it is, so a movie defines that once. */
public final class Glyph extends Template {
    private static final int BYTES_PER_EDGE = 48;

    private record Figure(Outline outline, Motion motion, Ink ink) {}

    private final List<Figure> figures = new ArrayList<>();
    private final LiveMemory memory;
    private long bytes;
    private @Nullable Symbol symbol;

    public Glyph(LiveMemory memory) {
        this.memory = memory;
    }

    @Override
    public void add(Outline outline, Ink ink) {
        add(new Figure(outline, Motion.NONE, ink));
    }

    /** Adds another glyph as it is now. */
    public void addCopyOf(Glyph other) {
        other.figures.forEach(
                figure -> add(new Figure(figure.outline(), figure.motion().then(other.motion()), figure.ink())));
    }

    private void add(Figure figure) {
        long more = BYTES_PER_EDGE * (3L + figure.outline().size());
        memory.allocate(more);
        bytes += more;
        figures.add(figure);
    }

    public void recolor(UnaryOperator<Ink> change) {
        memory.allocate(bytes);
        figures.replaceAll(figure -> new Figure(figure.outline(), figure.motion(), change.apply(figure.ink())));
        symbol = null;
    }

    /** {@code symbols} leads equal shapes to one symbol. */
    public Symbol symbol(Function<Shape, Symbol> symbols) {
        if (symbol == null) {
            memory.allocate(bytes);
            symbol = symbols.apply(draw());
        }
        return symbol;
    }

    @Override
    public long bytes() {
        return bytes;
    }

    /** Within one layer, fills would cancel out and all strokes would lie on top. */
    private Shape draw() {
        ShapeBuilder pen = new ShapeBuilder();
        for (Figure figure : figures) {
            Outline outline = figure.outline();
            Color fill = outline.isPoint()
                    ? figure.ink().stroke()
                    : outline.isClosed() ? figure.ink().fill() : null;
            Color stroke = outline.isPoint() ? null : figure.ink().stroke();
            if (fill != null) {
                pen.newLayer();
            }
            if (fill != null || stroke != null) {
                outline.draw(pen.fill(fill).stroke(1, stroke), figure.motion());
            }
        }
        return pen.build();
    }
}
