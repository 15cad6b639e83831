package io.swfscript.asl.internal.an8;

import io.swfscript.asl.geometry.Floats;
import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import java.util.EnumSet;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How one type of value is read from a chunk and written to it. */
public record Codec<T>(Function<Values, T> reader, Function<T, String> writer) {
    private static final int BRIGHTEST = 255;

    public static final Codec<Integer> INT = new Codec<>(Values::integer, String::valueOf);
    public static final Codec<Boolean> BOOLEAN = INT.as(value -> value != 0, value -> value ? 1 : 0);
    public static final Codec<Float> FLOAT = new Codec<>(Values::number, value -> {
        Floats.checkFinite(value);
        return Floats.toText(value);
    });
    public static final Codec<String> STRING = new Codec<>(Values::string, Strings::encode);
    public static final Codec<Point2> POINT2 =
            tuple(2).as(parts -> new Point2(parts[0], parts[1]), point -> new float[] {point.x(), point.y()});
    public static final Codec<Point3> POINT3 = tuple(3).as(parts -> new Point3(parts[0], parts[1], parts[2]), point ->
            new float[] {point.x(), point.y(), point.z()});
    public static final Codec<Quaternion> QUATERNION = tuple(4).as(
                    parts -> new Quaternion(parts[0], parts[1], parts[2], parts[3]),
                    turn -> new float[] {turn.x(), turn.y(), turn.z(), turn.w()});

    /** From 0 to 1, stored as 0 to 255. */
    public static final Codec<Float> LEVEL =
            INT.as(level -> (float) level / BRIGHTEST, level -> Math.round(level * BRIGHTEST));

    /** Three levels. */
    public static final Codec<Point3> COLOR = three(LEVEL);

    /** Three numbers with no brackets. */
    public static Codec<Point3> three(Codec<Float> part) {
        return new Codec<>(
                values -> new Point3(part.read(values), part.read(values), part.read(values)),
                point -> part.write(point.x()) + " " + part.write(point.y()) + " " + part.write(point.z()));
    }

    /** The name of a constant, as a word in lower case. */
    public static <E extends Enum<E>> Codec<E> word(Class<E> type) {
        Function<E, String> spelling = constant -> constant.name().toLowerCase(Locale.ROOT);
        return new Codec<>(
                values -> {
                    String word = values.word();
                    return EnumSet.allOf(type).stream()
                            .filter(constant -> constant.name().equalsIgnoreCase(word))
                            .findFirst()
                            .orElseThrow(() -> values.error("expected one of "
                                    + EnumSet.allOf(type).stream().map(spelling).collect(Collectors.joining(", "))));
                },
                spelling);
    }

    public T read(Values values) {
        return reader.apply(values);
    }

    public String write(T value) {
        return writer.apply(value);
    }

    /** The codec of a type that converts to and from this one. */
    public <U> Codec<U> as(Function<T, U> from, Function<U, T> to) {
        return new Codec<>(reader.andThen(from), to.andThen(writer));
    }

    private static Codec<float[]> tuple(int count) {
        return new Codec<>(values -> values.tuple(count), parts -> {
            Floats.checkFinite(parts);
            return Floats.tuple(" ", parts);
        });
    }
}
