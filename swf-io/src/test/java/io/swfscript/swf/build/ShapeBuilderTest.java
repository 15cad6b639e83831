package io.swfscript.swf.build;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.flagstone.transform.shape.Curve;
import com.flagstone.transform.shape.Line;
import com.flagstone.transform.shape.ShapeData;
import com.flagstone.transform.shape.ShapeTag;
import io.swfscript.swf.shape.FillStyle;
import io.swfscript.swf.shape.LineStyle;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.shape.StrokeOptions;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Drawings, as an independent reader finds them in a file. */
class ShapeBuilderTest {
    private static final FillStyle RED = new FillStyle.Solid(Color.ofRgb(0xFF0000));

    /**
     * The points that the pen passes, in twips from its start: the ends of lines, and the middles and ends of curves.
     */
    private static List<double[]> trace(Shape shape) throws Exception {
        byte[] swf = new MovieBuilder()
                .build(new TimelineBuilder().define(Symbol.of(shape)).build())
                .toBytes();
        var movie = new com.flagstone.transform.Movie();
        movie.decodeFromStream(new ByteArrayInputStream(swf));
        var decoded = ((ShapeTag) movie.getObjects().get(1)).getShape();
        if (decoded.getObjects().get(0) instanceof ShapeData data) {
            decoded = com.flagstone.transform.shape.Shape.shapeFromData(data);
        }
        List<double[]> points = new ArrayList<>();
        double x = 0;
        double y = 0;
        for (Object record : decoded.getObjects()) {
            if (record instanceof Line line) {
                x += line.getX();
                y += line.getY();
                points.add(new double[] {x, y});
            } else if (record instanceof Curve curve) {
                points.add(new double[] {
                    x + 0.75 * curve.getControlX() + 0.25 * curve.getAnchorX(),
                    y + 0.75 * curve.getControlY() + 0.25 * curve.getAnchorY()
                });
                x += curve.getControlX() + curve.getAnchorX();
                y += curve.getControlY() + curve.getAnchorY();
                points.add(new double[] {x, y});
            }
        }
        return points;
    }

    @Test
    void anyOutlineClosesAndStaysWithinItsBounds() throws Exception {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            double size = Math.pow(10, random.nextInt(6));
            ShapeBuilder pen = new ShapeBuilder().fill0(RED);
            for (int edge = 0; edge < 20; edge++) {
                double x = pen.x() + random.nextGaussian() * size;
                double y = pen.y() + random.nextGaussian() * size;
                if (random.nextBoolean()) {
                    pen.lineTo(x, y);
                } else {
                    pen.curveTo(random.nextGaussian() * size, random.nextGaussian() * size, x, y);
                }
            }
            assertThat(pen.close().hasOpenFill(), is(false));
            Shape shape = pen.build();
            List<double[]> points = trace(shape);
            assertArrayEquals(new double[] {0, 0}, points.get(points.size() - 1));
            Rect box = shape.bounds();
            for (double[] point : points) {
                assertThat(
                        point[0], allOf(greaterThanOrEqualTo(box.xMin() - 1.0), lessThanOrEqualTo(box.xMax() + 1.0)));
                assertThat(
                        point[1], allOf(greaterThanOrEqualTo(box.yMin() - 1.0), lessThanOrEqualTo(box.yMax() + 1.0)));
            }
        }
    }

    @Test
    void aLongCurveIsSplitAlongItself() throws Exception {
        // This is the parabola y = x * x / 400,000, in twips.
        List<double[]> points =
                trace(new ShapeBuilder().curveTo(10_000, 0, 20_000, 20_000).build());
        assertThat(points.size(), greaterThan(4));
        points.forEach(point -> assertThat(point[1], closeTo(point[0] * point[0] / 400_000, 1.5)));
    }

    @Test
    void boundsIncludeStrokesAndEdgeBoundsDoNot() {
        Shape shape = new ShapeBuilder()
                .stroke(new LineStyle(
                        80,
                        RED,
                        new StrokeOptions(
                                StrokeOptions.Cap.NONE,
                                StrokeOptions.Cap.NONE,
                                StrokeOptions.Join.ROUND,
                                0,
                                true,
                                true,
                                false,
                                false)))
                .moveTo(10, 10)
                .lineTo(20, 10)
                .build();
        assertThat(shape.bounds(), is(Rect.ofPixels(8, 8, 22, 12)));
        assertThat(shape.edgeBounds(), is(Rect.ofPixels(10, 10, 20, 10)));
    }

    @Test
    void aStrokedPointIsKeptAsADot() throws Exception {
        assertThat(
                trace(new ShapeBuilder()
                        .stroke(LineStyle.ofPixels(4, Color.ofRgb(0)))
                        .moveTo(5, 5)
                        .lineTo(5, 5)
                        .build()),
                hasSize(1));
    }

    @Test
    void tooManyStylesAreRefused() {
        ShapeBuilder pen = new ShapeBuilder();
        SwfException error = assertThrows(SwfException.class, () -> {
            for (int i = 0; i < 32_768; i++) {
                pen.fill0(new FillStyle.Solid(Color.ofRgb(i))).lineTo(i + 1, 0);
            }
        });
        assertThat(error.getMessage(), is("number of styles in one shape 32768 is outside SWF's range of 0 to 32767"));
    }
}
