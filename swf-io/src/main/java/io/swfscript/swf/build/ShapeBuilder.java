package io.swfscript.swf.build;

import static io.swfscript.swf.shape.ShapeRecord.StyleChange.KEEP;

import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.shape.StrokeOptions;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a {@link Shape} with a pen. Positions are pixels from the shape's origin, with y pointing down. The pen keeps
 * its exact position and only what is stored is rounded, so an outline of many short edges still closes.
 *
 * <pre>{@code
 * Shape triangle = new ShapeBuilder()
 *         .fill0(new FillStyle.Solid(Color.ofRgb(0xFF7F50)))
 *         .moveTo(0, -20).lineTo(20, 20).lineTo(-20, 20).close()
 *         .build();
 * }</pre>
 */
public final class ShapeBuilder implements Pen {
    /** Players draw no line thinner than a pixel. */
    private static final int THINNEST_LINE = 20;

    private StyleTable<FillStyle> fills = new StyleTable<>();
    private StyleTable<LineStyle> lines = new StyleTable<>();
    private final StyleTable<FillStyle> firstFills = fills;
    private final StyleTable<LineStyle> firstLines = lines;
    private final List<ShapeRecord> records = new ArrayList<>();
    private final ImageTable images = new ImageTable();
    private final Extent painted = new Extent();
    private final Extent edges = new Extent();

    private @Nullable FillStyle fill0;
    private @Nullable FillStyle fill1;
    private @Nullable LineStyle line;
    private double x;
    private double y;
    private double startX;
    private double startY;
    private int twipsX;
    private int twipsY;

    // Styles and moves are stored when an edge needs them, so unused ones cost nothing.
    private boolean moved = true;
    private boolean restyled;
    private boolean dotOwed;
    private int storedFill0;
    private int storedFill1;
    private int storedLine;
    private double strokeReach;

    /** The index of the record that starts the layer in progress, or -1 in the first. */
    private int layerStart = -1;

    /** Starts at the origin with no styles. */
    public ShapeBuilder() {}

    /** Sets the first fill of the edges that follow, or none. Where its outlines overlap, they cancel out. */
    public ShapeBuilder fill0(@Nullable FillStyle style) {
        fill0 = style;
        restyled = true;
        return this;
    }

    /** Sets a plain {@link #fill0}, or none. */
    public ShapeBuilder fill(@Nullable Color color) {
        return fill0(color == null ? null : new FillStyle.Solid(color));
    }

    /** Sets a plain stroke of so many pixels, or none. */
    public ShapeBuilder stroke(double width, @Nullable Color color) {
        return stroke(color == null ? null : LineStyle.ofPixels(width, color));
    }

    /** Sets the fill on the other side of the edges that follow, for an edge that two areas share. */
    public ShapeBuilder fill1(@Nullable FillStyle style) {
        fill1 = style;
        restyled = true;
        return this;
    }

    /** Sets the stroke of the edges that follow, or none. */
    public ShapeBuilder stroke(@Nullable LineStyle style) {
        drawOwedDot();
        line = style;
        restyled = true;
        return this;
    }

    /** Starts a layer, which covers the fills and the strokes of those before it. The styles stay as they are set. */
    public ShapeBuilder newLayer() {
        drawOwedDot();
        if (records.size() > layerStart + 1) {
            storeLayerStyles();

            layerStart = records.size();
            records.add(new ShapeRecord.NewStyles(List.of(), List.of()));
            fills = new StyleTable<>();
            lines = new StyleTable<>();
            // Players differ in which styles a new layer starts with, so its first edge names them all.
            storedFill0 = KEEP;
            storedFill1 = KEEP;
            storedLine = KEEP;
            moved = true;
        }
        return this;
    }

    @Override
    public ShapeBuilder moveTo(double toX, double toY) {
        drawOwedDot();
        setPosition(toX, toY);
        startX = toX;
        startY = toY;
        moved = true;
        return this;
    }

    @Override
    public ShapeBuilder lineTo(double toX, double toY) {
        int endX = Limit.COORDINATE.encode(toX);
        int endY = Limit.COORDINATE.encode(toY);
        if (endX != twipsX || endY != twipsY) {
            addLine(endX, endY);
        } else {
            // An edge without length shows only if it is all of a stroked outline.
            dotOwed = moved && line != null;
        }
        setPosition(toX, toY);
        return this;
    }

    @Override
    public ShapeBuilder curveTo(double controlX, double controlY, double toX, double toY) {
        int cx = Limit.COORDINATE.encode(controlX);
        int cy = Limit.COORDINATE.encode(controlY);
        int endX = Limit.COORDINATE.encode(toX);
        int endY = Limit.COORDINATE.encode(toY);
        beginEdge();
        EdgeSplitter.curve(records, twipsX, twipsY, cx, cy, endX, endY);
        edges.curve(twipsX, twipsY, cx, cy, endX, endY, 0);
        painted.curve(twipsX, twipsY, cx, cy, endX, endY, strokeReach);
        setPosition(toX, toY);
        return this;
    }

    @Override
    public ShapeBuilder close() {
        return lineTo(startX, startY);
    }

    @Override
    public ShapeBuilder closeWithCurve(double controlX, double controlY) {
        return curveTo(controlX, controlY, startX, startY);
    }

    /** Draws a closed outline through the points, given as x and y in turn. */
    public ShapeBuilder polygon(double... points) {
        if (points.length < 2 || points.length % 2 != 0) {
            throw new SwfException("a polygon needs an x and a y for each point, not " + points.length + " numbers");
        }
        moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            lineTo(points[i], points[i + 1]);
        }
        return close();
    }

    public ShapeBuilder rectangle(double left, double top, double width, double height) {
        return polygon(left, top, left + width, top, left + width, top + height, left, top + height);
    }

    public ShapeBuilder circle(double centerX, double centerY, double radius) {
        return ellipse(centerX, centerY, radius, radius, 0);
    }

    /** Draws an ellipse that is turned clockwise by {@code degrees}, true to a twentieth of a pixel. */
    public ShapeBuilder ellipse(double centerX, double centerY, double radiusX, double radiusY, double degrees) {
        // A curve through an angle of 2a misses the circle by a^4 / 8 of its radius.
        double radius = Math.max(Math.abs(radiusX), Math.abs(radiusY));
        Limit.COORDINATE.encode(radius);
        int curves = 4 * Math.max(2, (int) Math.ceil(Math.PI / 4 * Math.sqrt(Math.sqrt(radius * 2.5))));
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double[] xs = new double[2 * curves];
        double[] ys = new double[2 * curves];
        for (int i = 0; i < xs.length; i++) {
            double reach = i % 2 == 0 ? 1 : 1 / StrictMath.cos(Math.PI / curves);
            double across = reach * radiusX * StrictMath.cos(Math.PI * i / curves);
            double down = reach * radiusY * StrictMath.sin(Math.PI * i / curves);
            xs[i] = centerX + across * cos - down * sin;
            ys[i] = centerY + across * sin + down * cos;
        }
        moveTo(xs[0], ys[0]);
        for (int i = 1; i < xs.length; i += 2) {
            curveTo(xs[i], ys[i], xs[(i + 1) % xs.length], ys[(i + 1) % xs.length]);
        }
        return this;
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
        return records.size();
    }

    /** Whether some filled outline does not return to its start. Players differ in what they make of that. */
    public boolean hasOpenFill() {
        return OpenFills.existIn(records);
    }

    /** The area painted so far, strokes included. */
    public Rect bounds() {
        drawOwedDot();
        return painted.toRect();
    }

    /** The shape, with the bounds of what was drawn. */
    public Shape build() {
        return build(bounds());
    }

    /** The shape, with the given bounds. */
    public Shape build(Rect bounds) {
        drawOwedDot();
        storeLayerStyles();
        return new Shape(bounds, edges.toRect(), firstFills.toList(), firstLines.toList(), records);
    }

    /**
     * The id to give a {@link FillStyle.Bitmap} of this drawing. {@link #toSymbol} leads it to the image in each
     * movie.
     */
    public int imageId(Symbol image) {
        return images.numberOf(image);
    }

    /** The symbol of the shape and its images, with the given bounds or, for null, those of what was drawn. */
    public Symbol toSymbol(@Nullable Rect bounds) {
        return images.toSymbol(List.of(bounds == null ? build() : build(bounds)));
    }

    private void storeLayerStyles() {
        if (layerStart >= 0) {
            records.set(layerStart, new ShapeRecord.NewStyles(fills.toList(), lines.toList()));
        }
    }

    private void setPosition(double toX, double toY) {
        twipsX = Limit.COORDINATE.encode(toX);
        twipsY = Limit.COORDINATE.encode(toY);
        x = toX;
        y = toY;
    }

    private void drawOwedDot() {
        if (dotOwed) {
            addLine(twipsX, twipsY);
        }
    }

    private void addLine(int endX, int endY) {
        beginEdge();
        EdgeSplitter.line(records, (long) endX - twipsX, (long) endY - twipsY);
        edges.point(twipsX, twipsY, 0);
        edges.point(endX, endY, 0);
        painted.point(twipsX, twipsY, strokeReach);
        painted.point(endX, endY, strokeReach);
    }

    private void beginEdge() {
        dotOwed = false;
        if (!moved && !restyled) {
            return;
        }
        int newFill0 = fills.numberOf(fill0);
        int newFill1 = fills.numberOf(fill1);
        int newLine = lines.numberOf(line);
        if (moved || newFill0 != storedFill0 || newFill1 != storedFill1 || newLine != storedLine) {
            records.add(new ShapeRecord.StyleChange(
                    moved ? new ShapeRecord.Point(twipsX, twipsY) : null,
                    newFill0 == storedFill0 ? KEEP : newFill0,
                    newFill1 == storedFill1 ? KEEP : newFill1,
                    newLine == storedLine ? KEEP : newLine));
        }
        storedFill0 = newFill0;
        storedFill1 = newFill1;
        storedLine = newLine;
        strokeReach = line == null ? 0 : reachOf(line);
        moved = false;
        restyled = false;
    }

    /** How far from its edge a stroke can paint, in twips. */
    static double reachOf(LineStyle style) {
        StrokeOptions options = style.options();
        boolean square = options.startCap() == StrokeOptions.Cap.SQUARE || options.endCap() == StrokeOptions.Cap.SQUARE;
        double halfWidths = Math.max(square ? Math.sqrt(2) : 1, Limit.MITER_LIMIT.decode(options.miterLimit()));
        return halfWidths * Math.max(style.width(), THINNEST_LINE) / 2;
    }
}
