package io.swfscript.sswf.internal.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The units that can follow a value, with what each is worth in its dimension's base unit. */
public enum Unit {
    PX(Dimension.LENGTH, 1, 1),
    TW(Dimension.LENGTH, 1, 20),
    PT(Dimension.LENGTH, 1, 1),
    IN(Dimension.LENGTH, 72, 1),
    CM(Dimension.LENGTH, 7200, 254),
    RAD(Dimension.ANGLE, 1, 1),
    DEG(Dimension.ANGLE, Math.PI, 180),
    GRAD(Dimension.ANGLE, Math.PI, 200),
    RT(Dimension.RATIO, 1, 1),
    PR(Dimension.RATIO, 1, 100),
    FC(Dimension.COLOR, 1, 1),
    BC(Dimension.COLOR, 1, 255),
    FPS(Dimension.RATE, 1, 1),
    FPM(Dimension.RATE, 1, 60),
    /** NTSC shows 60 fields a second. */
    FPF(Dimension.RATE, 60, 1);

    /** What a unit measures. The base units are pixels, radians, fractions of one and frames a second. */
    public enum Dimension {
        LENGTH("a length"),
        ANGLE("an angle"),
        RATIO("a ratio"),
        COLOR("a color level"),
        RATE("a frame rate");

        private final String noun;

        Dimension(String noun) {
            this.noun = noun;
        }

        @Override
        public String toString() {
            return noun;
        }
    }

    private static final Map<String, Unit> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Unit::toString, unit -> unit));

    private final Dimension dimension;
    private final double numerator;
    private final double denominator;

    Unit(Dimension dimension, double numerator, double denominator) {
        this.dimension = dimension;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    static @Nullable Unit of(String lowerCaseSymbol) {
        return BY_SYMBOL.get(lowerCaseSymbol);
    }

    static Set<String> symbols() {
        return BY_SYMBOL.keySet();
    }

    public Dimension dimension() {
        return dimension;
    }

    public double toBase(double amount) {
        return amount * numerator / denominator;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
