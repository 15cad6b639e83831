package io.swfscript.swf.shape;

import io.swfscript.swf.internal.cache.EncodedOnce;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable drawing. It is encoded once, however many movies it appears in. */
@SuppressWarnings("exports") // The base class only holds the writer's cache.
public final class Shape extends EncodedOnce {
    /** In a count of one byte, this value announces a wider count. */
    private static final int EXTENDED_COUNT = 255;

    private final Rect bounds;
    private final Rect edgeBounds;
    private final List<FillStyle> fillStyles;
    private final List<LineStyle> lineStyles;
    private final List<ShapeRecord> records;
    private final boolean nonZeroWinding;
    private final Feature requiredFeature;

    /** Makes a shape whose overlaps cancel out. {@code ShapeBuilder} works out the parts from a drawing. */
    public Shape(
            Rect bounds,
            Rect edgeBounds,
            List<FillStyle> fillStyles,
            List<LineStyle> lineStyles,
            List<ShapeRecord> records) {
        this(bounds, edgeBounds, fillStyles, lineStyles, records, false);
    }

    /**
     * Makes a shape from its parts.
     *
     * @param bounds the area that the shape paints, strokes included
     * @param edgeBounds the same without strokes. Only the form of version 8 stores it; otherwise it becomes {@code
     *     bounds}.
     * @param nonZeroWinding whether overlaps that run the same way are filled
     */
    public Shape(
            Rect bounds,
            Rect edgeBounds,
            List<FillStyle> fillStyles,
            List<LineStyle> lineStyles,
            List<ShapeRecord> records,
            boolean nonZeroWinding) {
        ShapeRecord.NewStyles layer = new ShapeRecord.NewStyles(fillStyles, lineStyles);
        this.bounds = bounds;
        this.fillStyles = layer.fillStyles();
        this.lineStyles = layer.lineStyles();
        this.records = List.copyOf(records);
        this.nonZeroWinding = nonZeroWinding;
        Feature feature = newestFeature(this.fillStyles, this.lineStyles).andIf(nonZeroWinding, Feature.WINDING_RULE);
        for (ShapeRecord record : this.records) {
            if (record instanceof ShapeRecord.NewStyles next) {
                layer = next;
                feature = feature.and(Feature.STYLE_LAYERS).and(newestFeature(next.fillStyles(), next.lineStyles()));
            }
            if (record instanceof ShapeRecord.StyleChange change) {
                checkStyleIndex(change.fillStyle0(), layer.fillStyles().size());
                checkStyleIndex(change.fillStyle1(), layer.fillStyles().size());
                checkStyleIndex(change.lineStyle(), layer.lineStyles().size());
            }
        }
        this.requiredFeature = feature;
        this.edgeBounds = feature.version() >= Feature.WINDING_RULE.version() ? edgeBounds : bounds;
    }

    private static void checkStyleIndex(int index, int count) {
        if (index < ShapeRecord.StyleChange.KEEP || index > count) {
            throw new SwfException("the shape picks style " + index + " but has only " + count);
        }
    }

    private static Feature newestFeature(List<FillStyle> fills, List<LineStyle> lines) {
        Feature feature =
                Feature.BASIC.andIf(Math.max(fills.size(), lines.size()) >= EXTENDED_COUNT, Feature.MANY_STYLES);
        for (FillStyle fill : fills) {
            feature = feature.and(fill.requiredFeature());
        }
        for (LineStyle line : lines) {
            feature = feature.and(line.requiredFeature());
        }
        return feature;
    }

    public Rect bounds() {
        return bounds;
    }

    public Rect edgeBounds() {
        return edgeBounds;
    }

    public List<FillStyle> fillStyles() {
        return fillStyles;
    }

    public List<LineStyle> lineStyles() {
        return lineStyles;
    }

    public List<ShapeRecord> records() {
        return records;
    }

    public boolean nonZeroWinding() {
        return nonZeroWinding;
    }

    /** The newest feature that the shape uses, which decides the form of its tag. */
    public Feature requiredFeature() {
        return requiredFeature;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape that
                && bounds.equals(that.bounds)
                && edgeBounds.equals(that.edgeBounds)
                && fillStyles.equals(that.fillStyles)
                && lineStyles.equals(that.lineStyles)
                && records.equals(that.records)
                && nonZeroWinding == that.nonZeroWinding;
    }

    @Override
    public int hashCode() {
        return Objects.hash(bounds, edgeBounds, fillStyles, lineStyles, records);
    }

    @Override
    public String toString() {
        return "Shape[bounds=" + bounds + ", " + records.size() + " records]";
    }
}
