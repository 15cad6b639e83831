package io.swfscript.testing;

import com.flagstone.transform.Background;
import com.flagstone.transform.FrameLabel;
import com.flagstone.transform.Movie;
import com.flagstone.transform.MovieAttributes;
import com.flagstone.transform.MovieHeader;
import com.flagstone.transform.MovieTag;
import com.flagstone.transform.Place;
import com.flagstone.transform.Place2;
import com.flagstone.transform.Place3;
import com.flagstone.transform.PlaceType;
import com.flagstone.transform.Remove;
import com.flagstone.transform.Remove2;
import com.flagstone.transform.TabOrder;
import com.flagstone.transform.datatype.Bounds;
import com.flagstone.transform.datatype.Color;
import com.flagstone.transform.datatype.ColorTransform;
import com.flagstone.transform.datatype.CoordTransform;
import com.flagstone.transform.movieclip.DefineMovieClip;
import com.flagstone.transform.shape.ShapeTag;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.DataFormatException;

/** A movie as Transform SWF, an independent reader, decodes it: a line for each tag, with lengths in twips. */
public final class Listing {
    private final List<String> lines = new ArrayList<>();

    private Listing() {}

    public static List<MovieTag> decode(byte[] swf) throws IOException, DataFormatException {
        Movie movie = new Movie();
        movie.decodeFromStream(new ByteArrayInputStream(swf));
        return movie.getObjects();
    }

    public static List<String> of(byte[] swf) throws IOException, DataFormatException {
        Listing listing = new Listing();
        listing.add(decode(swf), "");
        return listing.lines;
    }

    private void add(List<MovieTag> tags, String indent) throws IOException {
        for (MovieTag tag : tags) {
            lines.add(indent + describe(tag));
            if (tag instanceof DefineMovieClip sprite) {
                add(sprite.getObjects(), indent + "  ");
            }
        }
    }

    private static String describe(MovieTag tag) throws IOException {
        String name = tag.getClass().getSimpleName();
        if (tag instanceof MovieHeader header) {
            return (header.isCompressed() ? "CWS " : "FWS ") + header.getVersion() + " " + bounds(header.getFrameSize())
                    + " rate " + number(header.getFrameRate()) + " frames " + header.getFrameCount();
        } else if (tag instanceof ShapeTag shape && !name.contains("Morph")) {
            return name + " #" + shape.getIdentifier() + " " + bounds(shape.getBounds()) + ShapeListing.of(shape);
        } else if (tag instanceof DefineMovieClip sprite) {
            return "Sprite #" + sprite.getIdentifier();
        } else if (tag instanceof Place place) {
            return name + " @" + place.getLayer() + " #" + place.getIdentifier() + matrix(place.getTransform())
                    + tint(place.getColorTransform());
        } else if (tag instanceof Place2 place) {
            return name
                    + placement(place.getType(), place.getLayer(), place.getIdentifier())
                    + matrix(place.getTransform())
                    + tint(place.getColorTransform())
                    + part("ratio", place.getRatio())
                    + part("name", place.getName())
                    + part("clip", place.getDepth())
                    + ContentListing.handlers(place.getEvents());
        } else if (tag instanceof Place3 place) {
            return name
                    + placement(place.getType(), place.getLayer(), place.getIdentifier())
                    + matrix(place.getTransform())
                    + part("blend", place.getBlend())
                    + part("cache", place.getBitmapCache())
                    + place.getFilters().stream()
                            .map(filter -> " " + filter.getClass().getSimpleName())
                            .collect(Collectors.joining());
        } else if (tag instanceof Remove remove) {
            return name + " @" + remove.getLayer() + " #" + remove.getIdentifier();
        } else if (tag instanceof Remove2 remove) {
            return name + " @" + remove.getLayer();
        } else if (tag instanceof Background background) {
            return name + " " + color(background.getColor());
        } else if (tag instanceof FrameLabel label) {
            return name + " " + label.getLabel() + (label.isAnchor() ? " anchor" : "");
        } else if (tag instanceof TabOrder order) {
            return name + " @" + order.getLayer() + " " + order.getIndex();
        } else if (tag instanceof MovieAttributes attributes) {
            return name + (attributes.useNetwork() ? " network" : "") + (attributes.hasMetaData() ? " metadata" : "");
        }
        return name + ContentListing.of(tag);
    }

    private static String placement(PlaceType type, int depth, int id) {
        return " @" + depth + (type == PlaceType.NEW ? "" : " move") + (type == PlaceType.MODIFY ? "" : " #" + id);
    }

    static String part(String name, Object value) {
        return value == null ? "" : " " + name + " " + value;
    }

    static String bounds(Bounds box) {
        return "[" + box.getMinX() + "," + box.getMinY() + " " + box.getMaxX() + "," + box.getMaxY() + "]";
    }

    static String color(Color color) {
        byte[] levels = {(byte) color.getRed(), (byte) color.getGreen(), (byte) color.getBlue(), (byte) color.getAlpha()
        };
        return "#" + HexFormat.of().formatHex(levels, 0, color.getAlpha() == 255 ? 3 : 4);
    }

    /** The parts of a matrix that differ from the identity. The factors are in the order a, b, c, d. */
    static String matrix(CoordTransform matrix) {
        if (matrix == null) {
            return "";
        }
        String factors = numbers(matrix.getScaleX(), matrix.getShearX(), matrix.getShearY(), matrix.getScaleY());
        String offset = matrix.getTranslateX() + "," + matrix.getTranslateY();
        return (factors.equals("1,0,0,1") ? "" : " by " + factors) + (offset.equals("0,0") ? "" : " at " + offset);
    }

    static String tint(ColorTransform tint) {
        return tint == null
                ? ""
                : " times "
                        + numbers(
                                tint.getMultiplyRed(),
                                tint.getMultiplyGreen(),
                                tint.getMultiplyBlue(),
                                tint.getMultiplyAlpha())
                        + " plus "
                        + numbers(tint.getAddRed(), tint.getAddGreen(), tint.getAddBlue(), tint.getAddAlpha());
    }

    private static String numbers(double... values) {
        return Arrays.stream(values).mapToObj(Listing::number).collect(Collectors.joining(","));
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
