package io.swfscript.sfal.internal.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A type of SFAL. An array has an {@code element} type and a {@code size}, which for a parameter may be {@link
 * #ANY_SIZE}.
 */
public record Type(Kind kind, @Nullable Type element, int size) {
    /** What a type is. */
    public enum Kind {
        VOID,
        INT,
        STRING,
        /** Any shape, or a group of them. */
        SHAPE,
        CIRCLE,
        RECT,
        TEXTFIELD,
        ARRAY,
        /** A binding or what came of one, which is checked when it is used. */
        HOST
    }

    public static final int ANY_SIZE = -1;
    public static final Type VOID = of(Kind.VOID);
    public static final Type INT = of(Kind.INT);
    public static final Type STRING = of(Kind.STRING);
    public static final Type SHAPE = of(Kind.SHAPE);
    public static final Type HOST = of(Kind.HOST);

    public static Type of(Kind kind) {
        return new Type(kind, null, 0);
    }

    public boolean is(Kind wanted) {
        return kind == wanted;
    }

    /** Whether it is a single shape or a group. */
    public boolean isShape() {
        return kind == Kind.SHAPE || kind == Kind.CIRCLE || kind == Kind.RECT || kind == Kind.TEXTFIELD;
    }

    /** Whether it can be moved: a shape, a group or an array of those. */
    public boolean holdsShapes() {
        return element == null ? isShape() : element.holdsShapes();
    }

    @Override
    public String toString() {
        if (element == null) {
            return kind == Kind.HOST ? "a value from the host" : kind.name().toLowerCase(Locale.ROOT);
        }
        return element.toString().replaceFirst("\\[|$", "[" + (size == ANY_SIZE ? "" : size) + "]$0");
    }
}
