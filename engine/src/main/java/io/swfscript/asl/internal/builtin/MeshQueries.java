package io.swfscript.asl.internal.builtin;

import static io.swfscript.asl.internal.builtin.ProjectMembers.isIndex;

import io.swfscript.asl.geometry.Directions;
import io.swfscript.asl.geometry.Edges;
import io.swfscript.asl.geometry.Part;
import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.internal.runtime.TriData;
import io.swfscript.asl.model.Material;
import io.swfscript.asl.model.MeshData;
import io.swfscript.asl.model.MeshData.Flag;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The members that meshes share with {@code meshdata}, and those of {@code tridata}. Scripts count edges from 1. */
public final class MeshQueries {
    static final int MOST_SHARPNESS = 7;

    /** A list of directions. */
    public enum Vectors {
        NORMALS,
        BINORMALS;

        private Directions of(Session session, MeshData data) {
            return this == NORMALS
                    ? data.geometry().normals(session.effort())
                    : data.geometry().binormals(session.effort());
        }
    }

    /** An end of an edge. */
    public enum End {
        FIRST,
        SECOND
    }

    private MeshQueries() {}

    /** The model's index for a script's; -1 if there is no such part. The sign of an edge only tells its direction. */
    static int indexOf(MeshData data, Part part, int number) {
        int index = part == Part.EDGE ? Math.abs(number) - 1 : number;
        return isIndex(index, data.geometry().count(part)) ? index : -1;
    }

    /** -1 if there is no such corner. */
    static int cornerOf(MeshData data, int face, int position) {
        return isIndex(position, sides(data, face)) ? data.geometry().faces().corner(face, position) : -1;
    }

    private static int checked(int index, int count, String what) {
        if (!isIndex(index, count)) {
            throw new ScriptError("there is no " + what + " " + index + ": the mesh has " + count);
        }
        return index;
    }

    @Declared(".GetNum{Points|Edges|Faces}(): How many there are.")
    public static int count(MeshData data, Part part) {
        return data.geometry().count(part);
    }

    @Declared(".GetNum{Normals|Binormals}(): How many there are.")
    public static int vectorCount(Session session, MeshData data, Vectors list) {
        return list.of(session, data).count();
    }

    @Declared(".GetNumTexCoords(): How many there are.")
    public static int texCoordCount(MeshData data) {
        return data.geometry().texCoordCount();
    }

    @Declared(".GetNumMaterials(): How many there are.")
    public static int materialCount(MeshData data) {
        return data.materials().size();
    }

    @Declared(".GetPoint(index): A point.")
    public static Point3 point(MeshData data, int index) {
        return data.geometry().point(checked(index, data.geometry().pointCount(), "point"));
    }

    @Declared(".Get{Normal|Binormal}(index): A direction at length 1. A binormal points where v grows.")
    public static Point3 vector(Session session, MeshData data, Vectors list, int index) {
        Directions all = list.of(session, data);
        return all.get(checked(index, all.count(), list == Vectors.NORMALS ? "normal" : "binormal"));
    }

    @Declared(".GetTexCoord(index): A texture coordinate.")
    public static Point2 texCoord(MeshData data, int index) {
        return data.geometry().texCoord(checked(index, texCoordCount(data), "texture coordinate"));
    }

    @Declared(".GetMaterial(index): A material, or `NULL`.")
    public static @Nullable Material material(MeshData data, int index) {
        return ProjectMembers.at(data.materials(), index);
    }

    @Declared(".GetNumSides(face): How many corners a face has, or -1.")
    public static int sides(MeshData data, int face) {
        return indexOf(data, Part.FACE, face) < 0 ? -1 : data.geometry().faces().sides(face);
    }

    @Declared(".GetFaceHas{Normals|Binormals}(face): Whether it has them. Only a textured face has binormals.")
    public static boolean hasVectors(MeshData data, Vectors list, int face) {
        return list == Vectors.NORMALS ? sides(data, face) > 0 : isTextured(data, face);
    }

    @Declared(".GetFaceHasTexCoords(face): Whether it has them.")
    public static boolean isTextured(MeshData data, int face) {
        return sides(data, face) > 0 && data.geometry().faces().isTextured(face);
    }

    @Declared(".GetFacePointIndex(face, corner): The index of a corner's point, or -1.")
    public static int pointIndex(MeshData data, int face, int position) {
        int corner = cornerOf(data, face, position);
        return corner < 0 ? -1 : data.geometry().faces().pointAt(corner);
    }

    @Declared(".GetFace{Normal|Binormal}Index(face, corner): The index of a corner's direction, or -1.")
    public static int vectorIndex(Session session, MeshData data, Vectors list, int face, int position) {
        int corner = cornerOf(data, face, position);
        return corner < 0 ? -1 : list.of(session, data).indexAt(corner);
    }

    @Declared(".GetFaceTexCoordIndex(face, corner): The index of a corner's texture coordinate, or -1.")
    public static int texCoordIndex(MeshData data, int face, int position) {
        int corner = cornerOf(data, face, position);
        return corner < 0 || !isTextured(data, face)
                ? -1
                : data.geometry().faces().texCoordAt(corner);
    }

    @Declared(".GetFaceMaterialIndex(face): The index of its material, or -1.")
    public static int materialIndex(MeshData data, int face) {
        return sides(data, face) < 0 ? -1 : data.geometry().faces().material(face);
    }

    @Declared(
            ".GetEdgeIndex(face, corner): The edge to the next corner, counted from 1; negative if it runs against the face; or 0.")
    public static int edgeIndex(MeshData data, int face, int position) {
        if (cornerOf(data, face, position) < 0) {
            return 0;
        }
        int edge = data.geometry().edgeOf(face, position);
        return data.geometry().edges().start(edge) == pointIndex(data, face, position) ? edge + 1 : -edge - 1;
    }

    @Declared(".GetEdgeSharpness(edge): From 0 to 7, or -1.")
    public static int sharpness(MeshData data, int number) {
        int edge = indexOf(data, Part.EDGE, number);
        int levels = edge < 0 ? 0 : data.geometry().edges().sharpness(edge);
        return edge < 0 ? -1 : levels < 0 ? MOST_SHARPNESS : Math.min(levels, MOST_SHARPNESS);
    }

    @Declared(
            ".GetEdgeIndex{0|1}(edge): The index of the point where it starts or ends, or -1. A negative number reverses the edge.")
    public static int endIndex(MeshData data, End end, int number) {
        int edge = indexOf(data, Part.EDGE, number);
        Edges edges = data.geometry().edges();
        return edge < 0 ? -1 : (end == End.FIRST) == (number > 0) ? edges.start(edge) : edges.end(edge);
    }

    @Declared(".GetEdgePoint{0|1}(edge): That point.")
    public static Point3 endPoint(MeshData data, End end, int number) {
        int point = endIndex(data, end, number);
        if (point < 0) {
            throw new ScriptError(
                    "there is no edge " + number + ": the mesh has " + count(data, Part.EDGE) + ", counted from 1");
        }
        return point(data, point);
    }

    @Declared(".De{select|mark}{Points|Edges|Faces}(): Clears the flag on all, and returns how many had it.")
    public static int clearFlags(Session session, MeshData data, Flag flag, Part part) {
        BitSet flagged = data.flagged(flag, part);
        int count = flagged.cardinality();
        session.budget().scan(flagged.length());
        flagged.clear();
        return count;
    }

    @Declared(".Get{Point|Edge|Face}{Selected|Marked}(index): Whether it has the flag.")
    public static boolean hasFlag(MeshData data, Part part, Flag flag, int number) {
        int index = indexOf(data, part, number);
        return index >= 0 && data.flagged(flag, part).get(index);
    }

    @Declared(".Set{Point|Edge|Face}{Selected|Marked}(index, flag): Sets the flag, and returns what it was.")
    public static boolean setFlag(MeshData data, Part part, Flag flag, int number, boolean value) {
        boolean former = hasFlag(data, part, flag, number);
        int index = indexOf(data, part, number);
        if (index >= 0) {
            data.flagged(flag, part).set(index, value);
        }
        return former;
    }

    @Declared(".GetNumPoints(): How many vertices there are. Each has one position, normal and texture coordinate.")
    public static int vertexCount(TriData data) {
        return data.triangles().vertexCount();
    }

    @Declared(".GetNumTriangles(): How many there are.")
    public static int triangleCount(TriData data) {
        return data.triangles().count();
    }

    @Declared(".GetNumMaterials(): How many there are.")
    public static int materialCount(TriData data) {
        return data.materials().size();
    }

    @Declared(".GetPoint(vertex): Its position.")
    public static Point3 point(TriData data, int vertex) {
        return data.triangles().point(checked(vertex, vertexCount(data), "vertex"));
    }

    @Declared(".GetNormal(vertex): Its normal.")
    public static Point3 normal(TriData data, int vertex) {
        return data.triangles().normal(checked(vertex, vertexCount(data), "vertex"));
    }

    @Declared(".GetTexCoord(vertex): Its texture coordinate.")
    public static Point2 texCoord(TriData data, int vertex) {
        return data.triangles().texCoord(checked(vertex, vertexCount(data), "vertex"));
    }

    @Declared(".GetIndex(corner): The vertex of a corner, or -1. Triangle n has the corners 3n to 3n + 2, clockwise.")
    public static int vertex(TriData data, int corner) {
        return isIndex(corner, 3 * triangleCount(data)) ? data.triangles().vertexAt(corner) : -1;
    }

    @Declared(".GetMatIndex(triangle): The index of its material, or -1.")
    public static int materialIndex(TriData data, int triangle) {
        return isIndex(triangle, triangleCount(data)) ? data.triangles().material(triangle) : -1;
    }

    @Declared(".GetMaterial(index): A material, or `NULL`.")
    public static @Nullable Material material(TriData data, int index) {
        return ProjectMembers.at(data.materials(), index);
    }
}
