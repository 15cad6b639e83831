package io.swfscript.swf.build;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a morph shape with a pen for each of its two phases. Outlines pair up in the order that they are drawn. Where
 * one has fewer edges, its longest are divided; where one has no partner, it grows from its own center.
 */
public final class MorphBuilder {
    /** Safely within the longest record. */
    static final double LONGEST_EDGE = 32_000;

    private static final double TWIPS = 20;

    private final StyleTable<List<FillStyle>> fills = new StyleTable<>();
    private final StyleTable<List<LineStyle>> lines = new StyleTable<>();
    private final ImageTable images = new ImageTable();
    private final Phase start = new Phase();
    private final Phase end = new Phase();
    private int fill0;
    private int fill1;
    private int line;

    /** Starts both pens at the origin with no styles. */
    public MorphBuilder() {}

    /** The first phase, whose outlines decide the styles. */
    public Pen start() {
        return start;
    }

    /** The last phase. If it draws nothing, it is like the first. */
    public Pen end() {
        return end;
    }

    /** As {@link ShapeBuilder#imageId}. */
    public int imageId(Symbol image) {
        return images.numberOf(image);
    }

    /** Sets the first fill, as it is in each phase; or none. */
    public MorphBuilder fill0(@Nullable List<FillStyle> phases) {
        fill0 = fills.numberOf(phases);
        return this;
    }

    public MorphBuilder fill1(@Nullable List<FillStyle> phases) {
        fill1 = fills.numberOf(phases);
        return this;
    }

    public MorphBuilder stroke(@Nullable List<LineStyle> phases) {
        line = lines.numberOf(phases);
        return this;
    }

    /** Pairs up what has been drawn so far, so that the next outline of each phase is the partner of the other's. */
    public MorphBuilder alignPhases() {
        MorphPairing.supplyPartners(start.outlines, end.outlines);
        start.moved = true;
        end.moved = true;
        return this;
    }

    /** The two shapes, with the bounds of what was drawn. */
    public List<Shape> build() {
        alignPhases();
        return new MorphPairing(fills.toList(), lines.toList()).pair(start.outlines, end.outlines);
    }

    /** The symbol, with the bounds of each phase or, for null, computed ones. */
    public Symbol toSymbol(@Nullable Rect startBounds, @Nullable Rect endBounds) {
        List<Shape> phases = build();
        return images.toSymbol(List.of(withBounds(phases.get(0), startBounds), withBounds(phases.get(1), endBounds)));
    }

    private static Shape withBounds(Shape shape, @Nullable Rect bounds) {
        return bounds == null
                ? shape
                : new Shape(bounds, shape.edgeBounds(), shape.fillStyles(), shape.lineStyles(), shape.records());
    }

    private final class Phase implements Pen {
        private final List<List<MorphEdge>> outlines = new ArrayList<>();
        private boolean moved = true;
        private int recordCount;
        private double x;
        private double y;
        private double startX;
        private double startY;

        @Override
        public Pen moveTo(double toX, double toY) {
            Limit.COORDINATE.encode(Math.max(Math.abs(toX), Math.abs(toY)));
            x = toX;
            y = toY;
            startX = toX;
            startY = toY;
            moved = true;
            return this;
        }

        @Override
        public Pen lineTo(double toX, double toY) {
            boolean empty = Math.round(toX * TWIPS) == Math.round(x * TWIPS)
                    && Math.round(toY * TWIPS) == Math.round(y * TWIPS);
            return empty ? this : add((x + toX) / 2, (y + toY) / 2, toX, toY, false);
        }

        @Override
        public Pen curveTo(double controlX, double controlY, double toX, double toY) {
            return add(controlX, controlY, toX, toY, true);
        }

        private Pen add(double controlX, double controlY, double toX, double toY, boolean curved) {
            DoubleStream.of(controlX, controlY, toX, toY).forEach(Limit.COORDINATE::encode);
            if (moved) {
                outlines.add(new ArrayList<>());
                moved = false;
            }
            MorphEdge edge = new MorphEdge(
                    x * TWIPS,
                    y * TWIPS,
                    controlX * TWIPS,
                    controlY * TWIPS,
                    toX * TWIPS,
                    toY * TWIPS,
                    curved,
                    fill0,
                    fill1,
                    line);
            outlines.get(outlines.size() - 1).add(edge);
            recordCount += 2 + (int) (2 * edge.length() / LONGEST_EDGE);
            x = toX;
            y = toY;
            return this;
        }

        @Override
        public Pen close() {
            return lineTo(startX, startY);
        }

        @Override
        public Pen closeWithCurve(double controlX, double controlY) {
            return curveTo(controlX, controlY, startX, startY);
        }

        @Override
        public double x() {
            return x;
        }

        @Override
        public double y() {
            return y;
        }

        @Override
        public int recordCount() {
            return recordCount;
        }
    }
}
