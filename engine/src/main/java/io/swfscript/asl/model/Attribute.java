package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Strings;
import io.swfscript.asl.internal.an8.Values;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A named value that a user has attached to a material or an object. */
public final class Attribute extends Named {
    /** In the order of ASL's constants. */
    public enum Type {
        UNKNOWN,
        INT,
        FLOAT,
        POINT2,
        POINT3,
        QUATERNION,
        STRING,
        BOOL
    }

    private record Form<T>(Type type, Class<T> holder, Codec<T> codec) {
        String write(Object value) {
            return type.name().toLowerCase(Locale.ROOT) + " " + codec.write(holder.cast(value));
        }
    }

    private static final List<Form<?>> FORMS = List.of(
            new Form<>(Type.INT, Integer.class, Codec.INT),
            new Form<>(Type.FLOAT, Float.class, Codec.FLOAT),
            new Form<>(Type.POINT2, Point2.class, Codec.POINT2),
            new Form<>(Type.POINT3, Point3.class, Codec.POINT3),
            new Form<>(Type.QUATERNION, Quaternion.class, Codec.QUATERNION),
            new Form<>(Type.STRING, String.class, Codec.STRING),
            new Form<>(Type.BOOL, Boolean.class, Codec.BOOLEAN));

    private Type type = Type.UNKNOWN;
    private @Nullable Object value;

    Attribute(Chunk chunk) {
        super(chunk);
        Values values = chunk.values();
        values.string();
        String word = values.word();
        for (Form<?> form : FORMS) {
            if (form.type().name().equalsIgnoreCase(word)) {
                type = form.type();
                value = form.codec().read(values);
            }
        }
    }

    public Type type() {
        return type;
    }

    /** Null while the type is unknown. */
    public @Nullable Object value() {
        return value;
    }

    /** Takes an Integer, Float, Point2, Point3, Quaternion, String or Boolean, whose type it then has. */
    public void setValue(Object changed) {
        Form<?> form = FORMS.stream()
                .filter(each -> each.holder().isInstance(changed))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "an attribute cannot hold a " + changed.getClass().getSimpleName()));
        chunk.setValues(Strings.encode(name()) + " " + form.write(changed));
        type = form.type();
        value = changed;
    }
}
