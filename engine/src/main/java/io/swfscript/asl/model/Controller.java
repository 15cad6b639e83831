package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Slot;
import io.swfscript.asl.internal.an8.Strings;
import io.swfscript.asl.internal.an8.Values;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One property of an {@link Element} through time. A host's function comes first, then a script, then the keys,
 * then the plain value.
 */
public final class Controller {
    /** What a controller holds: an Integer, a Float, a Point3 or a Quaternion. */
    public enum Type {
        INT("booleankey"),
        FLOAT("floatkey"),
        POINT3("pointkey"),
        QUATERNION("qkey");

        final String keyChunk;

        Type(String keyChunk) {
            this.keyChunk = keyChunk;
        }

        /**
         * The value in this type's class. It takes a Boolean and any Number too, or throws {@link
         * IllegalArgumentException}.
         */
        public Object convert(@Nullable Object value) {
            Object given = value instanceof Boolean flag ? (Object) (flag ? 1 : 0) : value;
            if (given instanceof Number number && this == FLOAT) {
                return number.floatValue();
            }
            if (given instanceof Number number && this == INT && number.intValue() == number.doubleValue()) {
                return number.intValue();
            }
            if ((given instanceof Point3 && this == POINT3) || (given instanceof Quaternion && this == QUATERNION)) {
                return given;
            }
            throw new IllegalArgumentException(
                    "a controller of type " + name().toLowerCase(Locale.ROOT) + " cannot have the value " + value);
        }

        Object read(Values values) {
            return switch (this) {
                case INT -> values.integer();
                case FLOAT -> values.number();
                // A light's color may come without brackets.
                case POINT3 -> (values.hasNumber() ? Codec.three(Codec.FLOAT) : Codec.POINT3).read(values);
                case QUATERNION -> Codec.QUATERNION.read(values);
            };
        }

        String write(Object value) {
            return switch (this) {
                case INT -> value.toString();
                case FLOAT -> Codec.FLOAT.write((Float) value);
                case POINT3 -> Codec.POINT3.write((Point3) value);
                case QUATERNION -> Codec.QUATERNION.write((Quaternion) value);
            };
        }
    }

    /** The controllers that every element has. */
    public enum Standard {
        POSITION(Type.POINT3, "loc"),
        ORIENTATION(Type.QUATERNION, "orientation"),
        SCALE(Type.FLOAT, "scale"),
        VISIBILITY(Type.INT, "visibility"),
        COLOR(Type.POINT3, "color"),
        FOV(Type.FLOAT, "fov"),
        ACTIVE(Type.INT, "active");

        private final Type type;
        private final String chunk;

        Standard(Type type, String chunk) {
            this.type = type;
            this.chunk = chunk;
        }

        /** The one with this name in lower case, or null. */
        public static @Nullable Standard named(String name) {
            return Arrays.stream(values())
                    .filter(each -> each.toString().equals(name))
                    .findFirst()
                    .orElse(null);
        }

        public Type type() {
            return type;
        }

        /** The value of an element that does not say. */
        public Object initial() {
            return switch (this) {
                case POSITION -> Point3.ZERO;
                case ORIENTATION -> Quaternion.IDENTITY;
                case SCALE -> 1f;
                case VISIBILITY, ACTIVE -> 1;
                case COLOR -> new Point3(1, 1, 1);
                case FOV -> 60f;
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final String name;
    private final Place place;
    private final Type type;
    private final Track track;
    private final @Nullable Slot<Object> plain;
    private @Nullable String script;
    private @Nullable IntFunction<?> function;

    Controller(String name, Place element) {
        this.name = name;
        place = element.in(
                "controller",
                chunk -> chunk.values().string().equals(name),
                () -> Chunk.of("controller", Strings.encode(name)));
        Standard standard = Standard.named(name);
        type = standard != null ? standard.type : typeInFile(place);
        track = new Track(place.in("track"), type);
        plain = standard == null || standard == Standard.ACTIVE
                ? null
                : element.in(standard.chunk).slot(new Codec<>(type::read, type::write), standard.initial());
        for (Chunk source : place.children("script")) {
            StringBuilder text = new StringBuilder();
            for (Values values = source.values(); values.hasNext(); ) {
                text.append(values.string());
            }
            script = text.toString().isBlank() ? null : text.toString();
        }
    }

    private static Type typeInFile(Place place) {
        String declared = place.in("type").slot(Codec.STRING, "").get();
        return Arrays.stream(Type.values())
                .filter(type -> type.name().equalsIgnoreCase(declared)
                        || place.in("track").flag(type.keyChunk))
                .findFirst()
                .orElse(Type.FLOAT);
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** By the keys or the plain value; null if it has neither, as a joint at rest. */
    public @Nullable Object keyedValue(int frame) {
        Object keyed = track.valueAt(frame);
        return keyed != null || plain == null ? keyed : plain.get();
    }

    /** Sets the value that it has without keys. */
    public Controller setValue(Object value) {
        if (plain == null) {
            return setKey(0, value);
        }
        plain.set(type.convert(value));
        return this;
    }

    /** Adds or replaces a key. Between such keys the value changes evenly, and an int in one step. */
    public Controller setKey(int frame, Object value) {
        track.set(frame, type.convert(value));
        return this;
    }

    /** The ASL that assigns its variable, or null. */
    public @Nullable String script() {
        return script;
    }

    /** The script is saved with the project. Null removes it. */
    public Controller setScript(@Nullable String source) {
        place.setFlag(false, "script");
        if (source != null) {
            place.in("script").slot(Codec.STRING, "").set(source);
        }
        script = source;
        return this;
    }

    /** What gives the value of each frame, or null. */
    public @Nullable IntFunction<?> function() {
        return function;
    }

    /** The function is not saved. Null removes it. */
    public Controller setFunction(@Nullable IntFunction<?> valueOfFrame) {
        function = valueOfFrame;
        return this;
    }
}
