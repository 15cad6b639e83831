package io.swfscript.asl.internal.builtin;

import static io.swfscript.asl.internal.builtin.Builtin.Role.CHANGES_PROJECT;
import static io.swfscript.asl.internal.builtin.ProjectMembers.isIndex;

import io.swfscript.asl.geometry.Edges;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Part;
import io.swfscript.asl.geometry.Point2;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.internal.runtime.Session;
import io.swfscript.asl.model.Group;
import io.swfscript.asl.model.Material;
import io.swfscript.asl.model.Mesh;
import io.swfscript.asl.model.MeshData;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.engine.internal.source.Span;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members that edit a mesh. */
public final class MeshChanges {
    private static final int BYTES_PER_EDGE = 32;

    /** What can be cleaned away. */
    public enum Unused {
        TEX_COORDS,
        NORMALS,
        BINORMALS,
        MATERIALS,
        ALL
    }

    private MeshChanges() {}

    private static boolean when(boolean possible, Runnable change) {
        if (possible) {
            change.run();
        }
        return possible;
    }

    @Declared(".smoothangle: Mesh: faces that meet at no more than so many degrees share their normals.")
    public static float smoothAngle(Mesh mesh) {
        return mesh.geometry().smoothAngle();
    }

    @Declared(".smoothangle =")
    public static void setSmoothAngle(Mesh mesh, float degrees) {
        mesh.geometry().setSmoothAngle(degrees);
    }

    @Declared(
            value = ".Open(): Allows adding to a mesh. Returns 0 if it is open already, or no mesh.",
            role = CHANGES_PROJECT)
    public static boolean open(Session session, Span call, Shape3D shape) {
        return session.edits().open(shape, call);
    }

    @Declared(
            value = ".Close(): Ends that, and brings the normals up to date. Returns 0 if it was not open.",
            role = CHANGES_PROJECT)
    public static boolean close(Session session, Shape3D shape) {
        return session.edits().close(shape);
    }

    @Declared(".GetIsNew(): Whether it is a plug-in's mesh that is built for the first time.")
    public static boolean isNew(Session session, Shape3D shape) {
        return session.studio().isNew(shape);
    }

    @Declared(value = ".AddPoint(point): Mesh: returns its index.", role = CHANGES_PROJECT)
    public static int addPoint(Session session, Span call, Mesh mesh, Point3 point) {
        return session.edits().addPoint(mesh, point, call);
    }

    @Declared(value = ".AddTexCoord(uv): Mesh: returns its index.", role = CHANGES_PROJECT)
    public static int addTexCoord(Session session, Span call, Mesh mesh, Point2 uv) {
        return session.edits().addTexCoord(mesh, uv, call);
    }

    @Declared(
            value =
                    ".AddMaterial(material): Mesh: returns its index. In a mesh without faces it takes the default material's place.",
            role = CHANGES_PROJECT)
    public static int addMaterial(Session session, Mesh mesh, @Nullable Material material) {
        List<Material> known = mesh.data().materials();
        session.budget().scan(known.size());
        if (known.size() == 1
                && mesh.material().name().equals(Material.DEFAULT)
                && mesh.geometry().faces().count() == 0) {
            mesh.setMaterial(ProjectMembers.present(material));
        }
        int index = known.indexOf(material);
        return index >= 0 ? index : mesh.data().addMaterial(ProjectMembers.present(material));
    }

    @Declared(
            value =
                    ".OpenFace(material, flags): Mesh: starts a face, and returns its index. Of the flags only `FACE_HAS_TEXCOORDS` counts.",
            role = CHANGES_PROJECT)
    public static int openFace(Session session, Span call, Mesh mesh, int material, int flags) {
        return session.edits().openFace(mesh, material, (flags & Constants.FACE_HAS_TEXCOORDS) != 0, call);
    }

    @Declared(
            value =
                    ".TexCoordN(index): Mesh: chooses the texture coordinate of the next corner. Returns the index, or -1.",
            role = CHANGES_PROJECT)
    public static int chooseTexCoord(Session session, Span call, Mesh mesh, int index) {
        return session.edits().setTexCoord(mesh, index, call);
    }

    @Declared(
            value = ".VertexN(index): Mesh: adds a corner, clockwise seen from outside. Returns the index, or -1.",
            role = CHANGES_PROJECT)
    public static int addCorner(Session session, Span call, Mesh mesh, int point) {
        return session.edits().addCorner(mesh, point, call);
    }

    @Declared(
            value = ".CloseFace(): Mesh: ends the face. Returns 0 if it has fewer than 3 corners.",
            role = CHANGES_PROJECT)
    public static int closeFace(Session session, Span call, Mesh mesh) {
        return session.edits().closeFace(mesh, call);
    }

    @Declared(
            value =
                    ".SetPoint(index, point): Mesh: moves a point. Like the other setters it returns 1, or 0 for a wrong index.",
            role = CHANGES_PROJECT)
    public static boolean setPoint(Mesh mesh, int index, Point3 point) {
        return when(
                isIndex(index, mesh.geometry().pointCount()),
                () -> mesh.geometry().setPoint(index, point));
    }

    @Declared(value = ".SetTexCoord(index, uv): Mesh: changes a texture coordinate.", role = CHANGES_PROJECT)
    public static boolean setTexCoord(Mesh mesh, int index, Point2 uv) {
        return when(
                isIndex(index, mesh.geometry().texCoordCount()),
                () -> mesh.geometry().setTexCoord(index, uv));
    }

    @Declared(
            value = ".SetMaterial(index, material): Changes one of a mesh's materials, or material 0 of another shape.",
            role = CHANGES_PROJECT)
    public static boolean setMaterial(Shape3D shape, int index, @Nullable Material given) {
        Material material = ProjectMembers.present(given);
        return shape instanceof Mesh mesh
                ? when(
                        isIndex(index, mesh.data().materials().size()),
                        () -> mesh.data().setMaterial(index, material))
                : when(index == 0 && !(shape instanceof Group), () -> shape.setMaterial(material));
    }

    @Declared(
            value =
                    ".SetFacePointIndex(face, corner, point): Mesh: leads a corner to another point. Its former edges stay.",
            role = CHANGES_PROJECT)
    public static boolean setCornerPoint(Session session, Mesh mesh, int face, int corner, int point) {
        int edges = mesh.geometry().count(Part.EDGE);
        boolean done = when(
                MeshQueries.cornerOf(mesh.data(), face, corner) >= 0
                        && isIndex(point, mesh.geometry().pointCount()),
                () -> mesh.geometry().setCornerPoint(face, corner, point));
        session.budget().retain((long) BYTES_PER_EDGE * (mesh.geometry().count(Part.EDGE) - edges));
        return done;
    }

    @Declared(
            value = ".SetFaceTexCoordIndex(face, corner, index): Mesh: gives a corner another texture coordinate.",
            role = CHANGES_PROJECT)
    public static boolean setCornerTexCoord(Mesh mesh, int face, int corner, int index) {
        return when(
                MeshQueries.cornerOf(mesh.data(), face, corner) >= 0
                        && isIndex(index, mesh.geometry().texCoordCount()),
                () -> mesh.geometry().setCornerTexCoord(face, corner, index));
    }

    @Declared(
            value = ".SetFaceMaterialIndex(face, material): Mesh: gives a face another of its materials.",
            role = CHANGES_PROJECT)
    public static boolean setFaceMaterial(Mesh mesh, int face, int material) {
        return when(
                MeshQueries.sides(mesh.data(), face) > 0
                        && isIndex(material, mesh.data().materials().size()),
                () -> mesh.geometry().setMaterial(face, material));
    }

    @Declared(
            value = ".SetEdgeSharpness(edge, levels): Mesh: keeps an edge creased through 0 to 7 subdivisions.",
            role = CHANGES_PROJECT)
    public static boolean setSharpness(Mesh mesh, int number, int levels) {
        int edge = MeshQueries.indexOf(mesh.data(), Part.EDGE, number);
        Edges edges = mesh.geometry().edges();
        return when(
                edge >= 0,
                () -> mesh.geometry()
                        .setEdge(
                                edges.start(edge),
                                edges.end(edge),
                                MathFunctions.clamp(levels, 0, MeshQueries.MOST_SHARPNESS)));
    }

    @Declared(
            value = ".SetFaceHasTexCoords(face, flag): Mesh: sets whether it has them, and returns whether it had.",
            role = CHANGES_PROJECT)
    public static boolean setTextured(Mesh mesh, int face, boolean flag) {
        boolean former = MeshQueries.isTextured(mesh.data(), face);
        when(MeshQueries.sides(mesh.data(), face) > 0, () -> mesh.geometry().setTextured(face, flag));
        return former;
    }

    @Declared(
            value =
                    ".Delete{Point|Edge|Face}(index): Mesh: deletes it with the edges and faces that need it, and numbers the rest anew.",
            role = CHANGES_PROJECT)
    public static boolean delete(Session session, Mesh mesh, Part part, int number) {
        int index = MeshQueries.indexOf(mesh.data(), part, number);
        return when(index >= 0, () -> {
            BitSet one = new BitSet();
            one.set(index);
            session.edits().betweenFaces(mesh).data().delete(part, one);
        });
    }

    @Declared(
            value =
                    ".Delete{Selected|Marked}{Points|Edges|Faces}(): Mesh: deletes those in one pass, and returns their number.",
            role = CHANGES_PROJECT)
    public static int deleteFlagged(Session session, Mesh mesh, MeshData.Flag flag, Part part) {
        BitSet flagged = mesh.data().flagged(flag, part);
        session.edits().betweenFaces(mesh).data().delete(part, flagged);
        return flagged.cardinality();
    }

    @Declared(
            value =
                    ".RemoveUnused{TexCoords|Normals|Binormals|Materials|Data}(): Mesh: removes those that no face uses, or all of these. Returns their number.",
            role = CHANGES_PROJECT)
    public static int removeUnused(Session session, Mesh mesh, Unused what) {
        Geometry geometry = session.edits().betweenFaces(mesh).geometry();
        return switch (what) {
            case TEX_COORDS -> geometry.removeUnusedTexCoords();
            case NORMALS -> geometry.removeUnusedNormals(session.effort());
            case BINORMALS -> geometry.removeUnusedBinormals(session.effort());
            case MATERIALS -> mesh.data().removeUnusedMaterials();
            case ALL ->
                EnumSet.complementOf(EnumSet.of(what)).stream()
                        .mapToInt(each -> removeUnused(session, mesh, each))
                        .sum();
        };
    }
}
