package io.swfscript.asl.internal.builtin;

import static io.swfscript.asl.internal.builtin.Builtin.Role.MAKES_SHAPE;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.geometry.Box;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Spline;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.geometry.Triangles;
import io.swfscript.asl.internal.runtime.ObjectArray;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.TriData;
import io.swfscript.asl.model.Cube;
import io.swfscript.asl.model.Cylinder;
import io.swfscript.asl.model.Group;
import io.swfscript.asl.model.Mesh;
import io.swfscript.asl.model.MeshData;
import io.swfscript.asl.model.PathShape;
import io.swfscript.asl.model.Round;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.asl.model.Sphere;
import io.swfscript.engine.internal.source.ScriptError;
import org.jspecify.annotations.Nullable;

/** The members of shapes other than meshes, and of splines and matrices. */
@SuppressWarnings("EnumOrdinal") // The enums are in the order of ASL's constants.
public final class ShapeMembers {
    /** A corner of a box. */
    public enum Corner {
        LOW,
        HIGH
    }

    /** A way in which a round shape is cut. */
    public enum Cut {
        LONGITUDE,
        LATITUDE
    }

    /** What a shape is converted to. */
    public enum Conversion {
        MESH,
        SUBDIVISION
    }

    private ShapeMembers() {}

    @Declared(".loc: Its position in its group or object.")
    public static Point3 location(Shape3D shape) {
        return shape.location();
    }

    @Declared(".loc =")
    public static void setLocation(Shape3D shape, Point3 value) {
        shape.setLocation(value);
    }

    @Declared(".orientation: How it is turned there.")
    public static Quaternion orientation(Shape3D shape) {
        return shape.orientation();
    }

    @Declared(".orientation =")
    public static void setOrientation(Shape3D shape, Quaternion value) {
        shape.setOrientation(value);
    }

    @Declared(".bbox{Lo|Hi}: A corner of the box around it, in its own coordinates.")
    public static Point3 bound(Session session, Shape3D shape, Corner corner) {
        Box box = shape.bounds(session.effort());
        return box.isEmpty() ? Point3.ZERO : corner == Corner.LOW ? box.low() : box.high();
    }

    @Declared(".GetKind(): Its kind.")
    public static int kind(Shape3D shape) {
        return shape.kind().ordinal();
    }

    @Declared(
            value =
                    ".ConvertTo{Mesh|Subdivided}(): Puts a shape of that kind in its place, and returns it; `NULL` if it has no faces of its own.",
            role = MAKES_SHAPE)
    public static @Nullable Mesh convert(Session session, Shape3D shape, Conversion to) {
        Mesh mesh =
                shape.convertTo(to == Conversion.MESH ? Shape3D.Kind.MESH : Shape3D.Kind.SUBDIVISION, session.effort());
        if (mesh != null && mesh != shape) {
            session.budget().retain(4096 + 2 * mesh.geometry().bytes());
            session.budget().checkClock();
        }
        return mesh;
    }

    @Declared(".GetGlobalTransform(): From its own coordinates to its object's.")
    public static Transform transform(Shape3D shape) {
        return shape.globalTransform();
    }

    @Declared(".GetGlobalNormalTransform(): The same for normals, which only turn.")
    public static Transform normalTransform(Shape3D shape) {
        return Transform.of(shape.globalTransform().orientation());
    }

    @Declared(".GetMeshData(): A copy of its faces as they are drawn.")
    public static MeshData meshData(Session session, Shape3D shape) {
        session.budget().checkClock();
        return shape.meshData(session.effort());
    }

    @Declared(".GetTriangleData(): The same as triangles.")
    public static TriData triangles(Session session, Shape3D shape) {
        MeshData data = meshData(session, shape);
        return new TriData(new Triangles(data.geometry(), session.effort()), data.materials());
    }

    @Declared(".GetShapes(shapes): Group: makes the array a list of its members, and returns their number.")
    public static int members(Session session, Group group, ObjectArray into) {
        return ProjectMembers.fill(session, group.shapes(), into);
    }

    @Declared(".{x|y|z}size: Cube: its size.")
    public static float size(Cube cube, Axis axis) {
        return cube.size(axis);
    }

    @Declared(".{x|y|z}size =")
    public static void setSize(Cube cube, Axis axis, float value) {
        cube.setSize(axis, value);
    }

    @Declared(".{x|y|z}divisions: Cube: its faces along that axis, 1 to 100.")
    public static int divisions(Cube cube, Axis axis) {
        return cube.divisions(axis);
    }

    @Declared(".{x|y|z}divisions =")
    public static void setDivisions(Cube cube, Axis axis, int count) {
        cube.setDivisions(axis, count);
    }

    @Declared(".diameter: Sphere: its diameter.")
    public static float diameter(Sphere sphere) {
        return sphere.diameter();
    }

    @Declared(".diameter =")
    public static void setDiameter(Sphere sphere, float value) {
        sphere.setDiameter(value);
    }

    @Declared(
            ".{lon|lat}: Its faces round and along the axis. Sphere: 3 to 32 and 2 to 16. Cylinder: 3 to 100 and 1 to 100.")
    public static int cuts(Shape3D shape, Cut cut) {
        return cut == Cut.LONGITUDE ? round(shape).longitudes() : round(shape).latitudes();
    }

    @Declared(".{lon|lat} =")
    public static void setCuts(Shape3D shape, Cut cut, int count) {
        if (cut == Cut.LONGITUDE) {
            round(shape).setLongitudes(count);
        } else {
            round(shape).setLatitudes(count);
        }
    }

    private static Round round(Shape3D shape) {
        if (shape instanceof Round round) {
            return round;
        }
        throw new ScriptError("only a sphere or a cylinder has this member, and the shape is the " + shape)
                .hint("ask GetKind() first");
    }

    @Declared(".length: Cylinder: its length.")
    public static float length(Cylinder cylinder) {
        return cylinder.length();
    }

    @Declared(".length =")
    public static void setLength(Cylinder cylinder, float value) {
        cylinder.setLength(value);
    }

    @Declared(".{start|end}diameter: Cylinder: its diameter at that end.")
    public static float endDiameter(Cylinder cylinder, Cylinder.End end) {
        return cylinder.diameter(end);
    }

    @Declared(".{start|end}diameter =")
    public static void setEndDiameter(Cylinder cylinder, Cylinder.End end, float value) {
        cylinder.setDiameter(end, value);
    }

    @Declared(".Cap{Start|End}: Cylinder: whether that end is closed.")
    public static boolean isCapped(Cylinder cylinder, Cylinder.End end) {
        return cylinder.isCapped(end);
    }

    @Declared(".Cap{Start|End} =")
    public static void setCapped(Cylinder cylinder, Cylinder.End end, boolean flag) {
        cylinder.setCapped(end, flag);
    }

    @Declared(".GetNumSplines(): Path: how many splines it has.")
    public static int splineCount(PathShape path) {
        return path.splines().size();
    }

    @Declared(".GetSpline(index): Path: one of them, or `NULL`.")
    public static @Nullable Spline spline(Session session, PathShape path, int index) {
        Spline spline = ProjectMembers.at(path.splines(), index);
        session.budget().need(spline == null ? 0 : spline.bytes());
        return spline;
    }

    @Declared(".GetLength(): Its length.")
    public static float splineLength(Spline spline) {
        return spline.length();
    }

    @Declared(".Eval(t): The point at that share of its length, from 0 to 1.")
    public static Point3 point(Spline spline, float t) {
        return spline.point(t);
    }

    @Declared(".GetTangent(t): Its direction there, at length 1.")
    public static Point3 tangent(Spline spline, float t) {
        return spline.tangent(t);
    }

    @Declared(".Orientation(t): The turn that points z that way, with x level.")
    public static Quaternion heading(Spline spline, float t) {
        return Quaternion.facing(spline.tangent(t));
    }

    @Declared(".Project(point): Transforms a point.")
    public static Point3 project(Transform matrix, Point3 point) {
        return matrix.project(point);
    }

    @Declared(".ProjectNormal(normal): Transforms a direction, to length 1.")
    public static Point3 projectNormal(Transform matrix, Point3 normal) {
        return matrix.projectDirection(normal).normalized();
    }
}
