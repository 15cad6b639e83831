package io.swfscript.swf.shape;

import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import java.util.Comparator;
import java.util.List;

/** A ramp of colors, with its stops in ascending order. */
public record Gradient(List<Stop> stops, Spread spread, Interpolation interpolation) {
    private static final int MOST_STOPS_BEFORE_VERSION_8 = 8;

    /** A color at a {@code ratio} of 0 to 255 along the ramp. */
    public record Stop(int ratio, Color color) {
        public Stop {
            Limit.GRADIENT_POSITION.check(ratio);
        }
    }

    /** What lies beyond the ends of the ramp. */
    public enum Spread {
        PAD(0),
        REFLECT(1),
        REPEAT(2);

        private final int code;

        Spread(int code) {
            this.code = code;
        }

        /** Its number in a file. */
        public int code() {
            return code;
        }
    }

    /** Whether colors mix as sRGB values or as linear light. */
    public enum Interpolation {
        NORMAL(0),
        LINEAR(1);

        private final int code;

        Interpolation(int code) {
            this.code = code;
        }

        /** Its number in a file. */
        public int code() {
            return code;
        }
    }

    /** Sorts the stops. Those at one ratio keep their order, and so make a hard edge. */
    public Gradient {
        Limit.GRADIENT_STOPS.check(stops.size());
        stops = stops.stream().sorted(Comparator.comparingInt(Stop::ratio)).toList();
    }

    public Feature requiredFeature() {
        Feature feature = Feature.BASIC
                .andIf(stops.size() > MOST_STOPS_BEFORE_VERSION_8, Feature.MANY_GRADIENT_STOPS)
                .andIf(spread != Spread.PAD, Feature.GRADIENT_SPREAD)
                .andIf(interpolation != Interpolation.NORMAL, Feature.GRADIENT_INTERPOLATION);
        for (Stop stop : stops) {
            feature = feature.and(stop.color().requiredFeature());
        }
        return feature;
    }
}
