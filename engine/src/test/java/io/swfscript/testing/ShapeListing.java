package io.swfscript.testing;

import com.flagstone.transform.fillstyle.BitmapFill;
import com.flagstone.transform.fillstyle.FillStyle;
import com.flagstone.transform.fillstyle.FocalGradientFill;
import com.flagstone.transform.fillstyle.Gradient;
import com.flagstone.transform.fillstyle.GradientFill;
import com.flagstone.transform.fillstyle.SolidFill;
import com.flagstone.transform.linestyle.LineStyle;
import com.flagstone.transform.linestyle.LineStyle1;
import com.flagstone.transform.linestyle.LineStyle2;
import com.flagstone.transform.shape.Curve;
import com.flagstone.transform.shape.Line;
import com.flagstone.transform.shape.Shape;
import com.flagstone.transform.shape.ShapeData;
import com.flagstone.transform.shape.ShapeRecord;
import com.flagstone.transform.shape.ShapeStyle;
import com.flagstone.transform.shape.ShapeStyle2;
import com.flagstone.transform.shape.ShapeTag;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** The styles and records of a shape in a {@link Listing}. */
final class ShapeListing {
    private ShapeListing() {}

    static String of(ShapeTag tag) throws IOException {
        StringBuilder text = new StringBuilder();
        tag.getFillStyles()
                .forEach(style -> text.append(" fill(").append(fill(style)).append(')'));
        tag.getLineStyles()
                .forEach(style -> text.append(" line(").append(line(style)).append(')'));
        return text + records(tag.getShape());
    }

    static String records(Shape encoded) throws IOException {
        Shape shape = !encoded.getObjects().isEmpty() && encoded.getObjects().get(0) instanceof ShapeData data
                ? Shape.shapeFromData(data)
                : encoded;
        return shape.getObjects().stream().map(ShapeListing::record).collect(Collectors.joining());
    }

    private static String record(ShapeRecord record) {
        if (record instanceof Line line) {
            return " l" + line.getX() + "," + line.getY();
        }
        if (record instanceof Curve curve) {
            return " q" + curve.getControlX() + "," + curve.getControlY() + "," + curve.getAnchorX() + ","
                    + curve.getAnchorY();
        }
        if (record instanceof ShapeStyle2 style) {
            return change(
                    style.getMoveX(),
                    style.getMoveY(),
                    style.getFillStyle(),
                    style.getAltFillStyle(),
                    style.getLineStyle());
        }
        ShapeStyle style = (ShapeStyle) record;
        return change(
                style.getMoveX(),
                style.getMoveY(),
                style.getFillStyle(),
                style.getAltFillStyle(),
                style.getLineStyle());
    }

    private static String change(Integer x, Integer y, Integer fill0, Integer fill1, Integer line) {
        return (x == null ? "" : " M" + x + "," + y) + pick("f0", fill0) + pick("f1", fill1) + pick("s", line);
    }

    private static String pick(String name, Integer index) {
        return index == null ? "" : " " + name + "=" + index;
    }

    private static String fill(FillStyle style) {
        if (style instanceof SolidFill solid) {
            return Listing.color(solid.getColor());
        }
        if (style instanceof GradientFill fill) {
            return fill.getType() + Listing.matrix(fill.getTransform()) + stops(fill.getGradients());
        }
        if (style instanceof FocalGradientFill fill) {
            return "FOCAL " + Listing.number(fill.getFocalPoint()) + Listing.matrix(fill.getTransform())
                    + stops(fill.getGradients());
        }
        BitmapFill bitmap = (BitmapFill) style;
        // Despite their names, these two give the low bits of the type: 0x40 repeats, 0x41 is clipped, and 2 more has
        // hard edges.
        int type = 0x40 | (bitmap.isTiled() ? 1 : 0) | (bitmap.isSmoothed() ? 2 : 0);
        return "#" + bitmap.getIdentifier() + " 0x" + Integer.toHexString(type) + Listing.matrix(bitmap.getTransform());
    }

    private static String stops(List<Gradient> stops) {
        return stops.stream()
                .map(stop -> " " + stop.getRatio() + Listing.color(stop.getColor()))
                .collect(Collectors.joining());
    }

    private static String line(LineStyle style) {
        if (style instanceof LineStyle2 line) {
            return line.getWidth() + " "
                    + (line.getColor() != null ? Listing.color(line.getColor()) : fill(line.getFillStyle()))
                    + (line.isLineClosed() ? "" : " open") + (line.isPixelAligned() ? " hinted" : "");
        }
        return ((LineStyle1) style).getWidth() + " " + Listing.color(((LineStyle1) style).getColor());
    }
}
