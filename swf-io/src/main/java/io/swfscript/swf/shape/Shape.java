package io.swfscript.swf.shape;

import io.swfscript.swf.internal.cache.EncodedOnce;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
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
    private final Feature requiredFeature;

    /**
     * Makes a shape from its parts. {@code ShapeBuilder} works them out from a drawing.
     *
     * @param bounds the area that the shape paints, strokes included
     * @param edgeBounds the same without strokes
     */
    public Shape(
            Rect bounds,
            Rect edgeBounds,
            List<FillStyle> fillStyles,
            List<LineStyle> lineStyles,
            List<ShapeRecord> records) {
        Limit.STYLE_COUNT.check(fillStyles.size());
        Limit.STYLE_COUNT.check(lineStyles.size());
        this.bounds = bounds;
        this.edgeBounds = edgeBounds;
        this.fillStyles = List.copyOf(fillStyles);
        this.lineStyles = List.copyOf(lineStyles);
        this.records = List.copyOf(records);
        for (ShapeRecord record : this.records) {
            if (record instanceof ShapeRecord.StyleChange change) {
                checkStyleIndex(change.fillStyle0(), this.fillStyles.size());
                checkStyleIndex(change.fillStyle1(), this.fillStyles.size());
                checkStyleIndex(change.lineStyle(), this.lineStyles.size());
            }
        }
        this.requiredFeature = newestFeature(this.fillStyles, this.lineStyles);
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
                && records.equals(that.records);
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
