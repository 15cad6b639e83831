package io.swfscript.asl.internal.builtin;

import static io.swfscript.asl.internal.builtin.Builtin.Role.CHANGES_PROJECT;
import static io.swfscript.asl.internal.runtime.Type.MATERIAL;
import static io.swfscript.asl.internal.runtime.Type.OBJECT;

import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.model.Attribute;
import io.swfscript.asl.model.Catalog;
import io.swfscript.asl.model.Material;
import io.swfscript.asl.model.Named;
import io.swfscript.asl.model.Object3D;
import org.jspecify.annotations.Nullable;

/** The members of attributes, and those with which objects and materials lead to them. */
@SuppressWarnings("EnumOrdinal") // The enums are in the order of ASL's constants.
public final class AttributeMembers {
    private AttributeMembers() {}

    private static Catalog<Attribute> of(Named owner) {
        return owner instanceof Material material ? material.attributes() : ((Object3D) owner).attributes();
    }

    private static <T> T valueOr(Attribute attribute, Class<T> type, T zero) {
        return type.isInstance(attribute.value()) ? type.cast(attribute.value()) : zero;
    }

    private static int set(Attribute attribute, Object value) {
        attribute.setValue(value);
        return 1;
    }

    @Declared(
            value = ".GetNumAttributes(): How many attributes it has.",
            of = {OBJECT, MATERIAL})
    public static int count(Named owner) {
        return of(owner).size();
    }

    @Declared(
            value = ".GetAttribute(index): One of them, or `NULL`.",
            of = {OBJECT, MATERIAL})
    public static @Nullable Attribute at(Named owner, int index) {
        return ProjectMembers.at(of(owner), index);
    }

    @Declared(
            value = ".LookupAttribute(name): The one of that name, or `NULL`.",
            of = {OBJECT, MATERIAL})
    public static @Nullable Attribute find(Named owner, String name) {
        return of(owner).find(name);
    }

    @Declared(
            value = ".NewAttribute(name): The one of that name, which is added if there is none.",
            of = {OBJECT, MATERIAL},
            role = CHANGES_PROJECT)
    public static @Nullable Attribute create(Session session, Named owner, String name) {
        ProjectMembers.create(session, of(owner), name);
        return find(owner, name);
    }

    @Declared(".GetName(): Its name.")
    public static String name(Attribute attribute) {
        return attribute.name();
    }

    @Declared(".GetType(): The type of its value. Asked for another, it gives zero.")
    public static int type(Attribute attribute) {
        return attribute.type().ordinal();
    }

    @Declared(".GetBoolValue(): Its value.")
    public static boolean flag(Attribute attribute) {
        return valueOr(attribute, Boolean.class, false);
    }

    @Declared(".GetIntValue(): Its value.")
    public static int integer(Attribute attribute) {
        return valueOr(attribute, Integer.class, 0);
    }

    @Declared(".GetFloatValue(): Its value.")
    public static float real(Attribute attribute) {
        return valueOr(attribute, Float.class, 0f);
    }

    @Declared(".GetPoint2Value(): Its value.")
    public static Point2 point2(Attribute attribute) {
        return valueOr(attribute, Point2.class, Point2.ZERO);
    }

    @Declared(".GetPoint3Value(): Its value.")
    public static Point3 point3(Attribute attribute) {
        return valueOr(attribute, Point3.class, Point3.ZERO);
    }

    @Declared(".GetQuaternionValue(): Its value.")
    public static Quaternion quaternion(Attribute attribute) {
        return valueOr(attribute, Quaternion.class, new Quaternion(0, 0, 0, 0));
    }

    @Declared(".GetStringValue(): Its value.")
    public static String string(Attribute attribute) {
        return valueOr(attribute, String.class, "");
    }

    @Declared(value = ".SetBoolValue(value): Sets its value and type.", role = CHANGES_PROJECT)
    public static int setFlag(Attribute attribute, boolean value) {
        return set(attribute, value);
    }

    @Declared(value = ".SetIntValue(value): Sets its value and type.", role = CHANGES_PROJECT)
    public static int setInteger(Attribute attribute, int value) {
        return set(attribute, value);
    }

    @Declared(value = ".SetFloatValue(value): Sets its value and type.", role = CHANGES_PROJECT)
    public static int setReal(Attribute attribute, float value) {
        return set(attribute, value);
    }

    @Declared(value = ".SetPoint2Value(value): Sets its value and type.", role = CHANGES_PROJECT)
    public static int setPoint2(Attribute attribute, Point2 value) {
        return set(attribute, value);
    }

    @Declared(value = ".SetPoint3Value(value): Sets its value and type.", role = CHANGES_PROJECT)
    public static int setPoint3(Attribute attribute, Point3 value) {
        return set(attribute, value);
    }

    @Declared(value = ".SetQuaternionValue(value): Sets its value and type.", role = CHANGES_PROJECT)
    public static int setQuaternion(Attribute attribute, Quaternion value) {
        return set(attribute, value);
    }

    @Declared(value = ".SetStringValue(value): Sets its value and type.", role = CHANGES_PROJECT)
    public static int setString(Session session, Attribute attribute, String value) {
        return set(attribute, session.keep(value));
    }
}
