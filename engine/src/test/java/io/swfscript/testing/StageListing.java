package io.swfscript.testing;

import com.flagstone.transform.Background;
import com.flagstone.transform.MovieHeader;
import com.flagstone.transform.MovieTag;
import com.flagstone.transform.Place2;
import com.flagstone.transform.Remove2;
import com.flagstone.transform.ShowFrame;
import com.flagstone.transform.datatype.CoordTransform;
import com.flagstone.transform.fillstyle.SolidFill;
import com.flagstone.transform.linestyle.LineStyle1;
import com.flagstone.transform.shape.ShapeTag;
import com.flagstone.transform.text.DefineTextField;
import io.swfscript.swf.Movie;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What stands on the stage of a movie, as Transform SWF reads it: the header, the symbols, and each frame that
 * differs from the one before.
 */
public final class StageListing {
    private StageListing() {}

    /** Positions are pixels from the origin, with y pointing up if {@code yUp}. Symbols are lettered from a. */
    public static String of(Movie movie, double originX, double originY, boolean yUp) throws Exception {
        var read = new com.flagstone.transform.Movie();
        read.decodeFromStream(new ByteArrayInputStream(movie.toBytes()));
        StringBuilder out = new StringBuilder();
        Map<Integer, String> letters = new HashMap<>();
        Map<Integer, String[]> stage = new TreeMap<>();
        String before = "";
        int frame = 0;
        for (MovieTag tag : read.getObjects()) {
            if (tag instanceof MovieHeader header) {
                out.append(String.format(
                        Locale.ROOT,
                        "%dx%d %.0ffps %d frames\n",
                        header.getFrameSize().getWidth() / 20,
                        header.getFrameSize().getHeight() / 20,
                        header.getFrameRate(),
                        header.getFrameCount()));
            } else if (tag instanceof Background background) {
                out.append("background ").append(hex(background.getColor())).append('\n');
            } else if (tag instanceof ShapeTag shape) {
                letters.put(shape.getIdentifier(), Character.toString('a' + letters.size()));
                out.append(letters.get(shape.getIdentifier()))
                        .append(": ")
                        .append(describe(shape, yUp))
                        .append('\n');
            } else if (tag instanceof DefineTextField field) {
                letters.put(field.getIdentifier(), Character.toString('a' + letters.size()));
                out.append(letters.get(field.getIdentifier()))
                        .append(": text ")
                        .append(field.getFontHeight() / 20)
                        .append(' ')
                        .append(hex(field.getColor()))
                        .append(' ')
                        .append(field.getInitialText())
                        .append('\n');
            } else if (tag instanceof Place2 place) {
                String[] instance = stage.computeIfAbsent(place.getLayer(), depth -> new String[] {"", ""});
                instance[0] = letters.getOrDefault(place.getIdentifier(), instance[0]);
                instance[1] = place.getTransform() == null
                        ? instance[1]
                        : describe(place.getTransform(), originX, originY, yUp);
            } else if (tag instanceof com.flagstone.transform.Place place) {
                stage.put(place.getLayer(), new String[] {
                    letters.get(place.getIdentifier()), describe(place.getTransform(), originX, originY, yUp)
                });
            } else if (tag instanceof Remove2 remove) {
                stage.remove(remove.getLayer());
            } else if (tag instanceof com.flagstone.transform.Remove remove) {
                stage.remove(remove.getLayer());
            } else if (tag instanceof ShowFrame) {
                String now = stage.values().stream()
                        .map(instance -> " " + instance[0] + instance[1])
                        .collect(Collectors.joining());
                frame++;
                out.append(now.equals(before) ? "" : frame + ":" + now + "\n");
                before = now;
            }
        }
        return out.toString();
    }

    /** The box around its paint, to whole pixels, and the colors of its first layer. */
    private static String describe(ShapeTag shape, boolean yUp) {
        var box = shape.getBounds();
        int stroke = shape.getLineStyles().isEmpty() ? 0 : 10;
        int top = box.getMinY() + stroke;
        int bottom = box.getMaxY() - stroke;
        return IntStream.of(box.getMinX() + stroke, yUp ? -bottom : top, box.getMaxX() - stroke, yUp ? -top : bottom)
                        .mapToObj(twips -> "" + Math.round(twips / 20.0))
                        .collect(Collectors.joining(","))
                + shape.getFillStyles().stream()
                        .map(fill -> " fill " + hex(((SolidFill) fill).getColor()))
                        .collect(Collectors.joining())
                + shape.getLineStyles().stream()
                        .map(line -> " line " + hex(((LineStyle1) line).getColor()))
                        .collect(Collectors.joining());
    }

    private static String describe(CoordTransform matrix, double originX, double originY, boolean yUp) {
        int sign = yUp ? -1 : 1;
        // Transform SWF keeps the second factor of a file as the shear along x.
        long degrees = Math.round(sign * Math.toDegrees(Math.atan2(matrix.getShearX(), matrix.getScaleX())));
        return "(" + Math.round(matrix.getTranslateX() / 20.0 - originX) + ","
                + Math.round(sign * (matrix.getTranslateY() / 20.0 - originY))
                + (degrees == 0 ? "" : " turned " + degrees) + ")";
    }

    private static String hex(com.flagstone.transform.datatype.Color color) {
        return String.format(Locale.ROOT, "%02x%02x%02x", color.getRed(), color.getGreen(), color.getBlue());
    }
}
