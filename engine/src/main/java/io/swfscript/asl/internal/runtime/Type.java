package io.swfscript.asl.internal.runtime;

import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Spline;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.model.Attribute;
import io.swfscript.asl.model.Controller;
import io.swfscript.asl.model.Figure;
import io.swfscript.asl.model.Gui;
import io.swfscript.asl.model.Material;
import io.swfscript.asl.model.MeshData;
import io.swfscript.asl.model.Object3D;
import io.swfscript.asl.model.Project;
import io.swfscript.asl.model.Scene;
import io.swfscript.asl.model.Sequence;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.asl.model.Texture;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** ASL's types. A vector is held as its floats, and boxed only to cross into Java. */
public enum Type {
    VOID(void.class),
    INT(int.class),
    FLOAT(float.class),
    STRING(String.class),
    POINT2(Point2.class),
    POINT3(Point3.class),
    QUATERNION(Quaternion.class),
    FLOAT4X4(Transform.class),
    FILE(ScriptFile.class),
    SCANNER(TextScanner.class),
    SHAPE(Shape3D.class),
    PROJECT(Project.class),
    OBJECT(Object3D.class),
    FIGURE(Figure.class),
    SEQUENCE(Sequence.class),
    SCENE(Scene.class),
    MATERIAL(Material.class),
    TEXTURE(Texture.class),
    ATTRIBUTE(Attribute.class),
    SPLINE(Spline.class),
    MESHDATA(MeshData.class),
    TRIDATA(TriData.class),

    // Scripts cannot declare the rest.
    GUI(Gui.class),
    SHAPE_ARRAY(ObjectArray.class),
    NULL(Void.class),

    /** A binding, or what came of one. Its type is known only when the script runs. */
    HOST(Object.class);

    private final Class<?> holder;

    Type(Class<?> holder) {
        this.holder = holder;
    }

    /** The type that values of a Java class have. */
    public static Type of(Class<?> type) {
        return type == boolean.class
                ? INT
                : Arrays.stream(values())
                        .filter(each -> each.holder.isAssignableFrom(type))
                        .findFirst()
                        .orElseThrow();
    }

    public static Type of(Controller.Type type) {
        return valueOf(type.name());
    }

    public Class<?> holder() {
        return holder;
    }

    /** How many cells a value takes. */
    public int width() {
        return switch (this) {
            case POINT2 -> 2;
            case POINT3 -> 3;
            case QUATERNION -> 4;
            default -> 1;
        };
    }

    public Class<?> cellType() {
        return isVector() ? float.class : holder;
    }

    public boolean isNumber() {
        return this == INT || this == FLOAT;
    }

    public boolean isVector() {
        return this == POINT2 || this == POINT3 || this == QUATERNION;
    }

    /** Whether it refers to a part of a project, or is NULL. */
    public boolean isHandle() {
        return compareTo(SHAPE) >= 0 && compareTo(TRIDATA) <= 0;
    }

    /** Whether a variable holds an open file or scanner of its own, and so cannot be assigned. */
    public boolean isDevice() {
        return this == FILE || this == SCANNER;
    }

    /** Whether a value can be large, and so counts against the limit for as long as a variable holds it. */
    public boolean isHeavy() {
        return this == STRING || this == MESHDATA || this == TRIDATA;
    }

    /** What each cell of a variable starts as. */
    public @Nullable Object blank() {
        return switch (this) {
            case INT -> 0;
            case FLOAT, POINT2, POINT3, QUATERNION -> 0f;
            case STRING -> "";
            case FLOAT4X4 -> Transform.ZERO;
            default -> null;
        };
    }

    /** "an int", "a shape". */
    public String withArticle() {
        return switch (this) {
            case VOID -> "nothing";
            case NULL -> "NULL";
            case HOST -> "a value from the host";
            case SHAPE_ARRAY -> "an array of shapes";
            case INT, OBJECT, ATTRIBUTE -> "an " + this;
            default -> "a " + this;
        };
    }

    @Override
    public String toString() {
        return this == GUI ? name() : this == SHAPE_ARRAY ? "shape[]" : name().toLowerCase(Locale.ROOT);
    }
}
