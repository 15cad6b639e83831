package io.swfscript.asl.internal.an8;

import io.swfscript.asl.geometry.Edges;
import io.swfscript.asl.geometry.Faces;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.engine.internal.source.ScriptError;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads and writes the points, edges and faces of a mesh chunk. */
public final class MeshChunks {
    private static final int SHOWS_BACK = 1;
    private static final int HAS_NORMALS = 2;
    private static final int HAS_TEX_COORDS = 4;

    /** Anim8or needs each list before those that refer to it. */
    public static final List<String> ORDER = List.of(
            "name",
            "base",
            "pivot",
            "material",
            "smoothangle",
            "materiallist",
            "points",
            "edges",
            "texcoords",
            "faces");

    private static final String NEW_LINE = "\n      ";

    private MeshChunks() {}

    /** Stored normals are left aside, as Anim8or leaves them. */
    public static Geometry read(Chunk mesh, int materialCount) {
        Geometry geometry = new Geometry();
        geometry.setSmoothAngle(Place.of(mesh)
                .in("smoothangle")
                .slot(Codec.FLOAT, geometry.smoothAngle())
                .get());
        readEach(mesh, "points", values -> geometry.addPoint(Codec.POINT3.read(values)));
        readEach(mesh, "texcoords", values -> geometry.addTexCoord(Codec.POINT2.read(values)));
        readEach(mesh, "edges", values -> {
            values.take("(");
            geometry.setEdge(
                    values.index(geometry.pointCount(), "point"),
                    values.index(geometry.pointCount(), "point"),
                    values.hasNumber() ? values.integer() : 0);
            values.take(")");
        });
        readEach(mesh, "faces", values -> readFace(values, geometry, materialCount));
        return geometry;
    }

    private static void readEach(Chunk mesh, String name, Consumer<Values> reader) {
        for (Chunk list : mesh.children(name)) {
            if (!list.children().isEmpty()) {
                throw new ScriptError(
                        list.children().get(0).position(), "the list of " + name + " cannot hold a chunk");
            }
            for (Values values = list.values(); values.hasNext(); ) {
                reader.accept(values);
            }
        }
    }

    private static void readFace(Values values, Geometry geometry, int materialCount) {
        int count = values.integer();
        if (count < 3) {
            throw values.error("a face needs 3 corners or more, not " + count);
        }
        int flags = values.integer();
        int material = values.index(materialCount, "material");
        values.integer();
        values.take("(");
        // The count is not trusted with memory until that many corners have been read.
        IntStream.Builder points = IntStream.builder();
        IntStream.Builder texCoords = IntStream.builder();
        for (int i = 0; i < count; i++) {
            values.take("(");
            points.add(values.index(geometry.pointCount(), "point"));
            if ((flags & HAS_NORMALS) != 0) {
                values.integer();
            }
            if ((flags & HAS_TEX_COORDS) != 0) {
                texCoords.add(values.index(geometry.texCoordCount(), "texture coordinate"));
            }
            while (flags >= 2 * HAS_TEX_COORDS && values.hasNumber()) {
                values.integer();
            }
            values.take(")");
        }
        values.take(")");
        geometry.addFace(
                material,
                (flags & SHOWS_BACK) != 0,
                points.build().toArray(),
                (flags & HAS_TEX_COORDS) == 0 ? null : texCoords.build().toArray());
    }

    /** Replaces the lists, and drops the stored normals and counts that they outdate. */
    public static void write(Geometry geometry, Chunk mesh) {
        Faces faces = geometry.faces();
        Edges edges = geometry.edges();
        BitSet ofFaces = new BitSet();
        for (int face = 0; face < faces.count(); face++) {
            for (int side = 0; side < faces.sides(face); side++) {
                ofFaces.set(geometry.edgeOf(face, side));
            }
        }
        mesh.removeComments();
        mesh.removeIf(child -> List.of("points", "normals", "binormals", "edges", "texcoords", "faces")
                .contains(child.name()));
        mesh.ensure("smoothangle").setValues(Codec.FLOAT.write(geometry.smoothAngle()));
        writeEach(
                mesh, "points", IntStream.range(0, geometry.pointCount()), i -> Codec.POINT3.write(geometry.point(i)));
        writeEach(
                mesh,
                "edges",
                IntStream.range(0, edges.count()).filter(edge -> !ofFaces.get(edge) || edges.sharpness(edge) != 0),
                edge -> "(" + edges.start(edge) + " " + edges.end(edge)
                        + (edges.sharpness(edge) == 0 ? "" : " " + edges.sharpness(edge)) + ")");
        writeEach(
                mesh,
                "texcoords",
                IntStream.range(0, geometry.texCoordCount()),
                i -> Codec.POINT2.write(geometry.texCoord(i)));
        writeEach(mesh, "faces", IntStream.range(0, faces.count()), face -> textOf(faces, face));
    }

    private static void writeEach(Chunk mesh, String name, IntStream indices, IntFunction<String> entry) {
        StringBuilder text = new StringBuilder();
        indices.forEach(index -> text.append(entry.apply(index)).append(NEW_LINE));
        if (!text.isEmpty()) {
            mesh.add(Chunk.of(name, text.toString()));
        }
    }

    private static String textOf(Faces faces, int face) {
        int flags = (faces.showsBack(face) ? SHOWS_BACK : 0) | (faces.isTextured(face) ? HAS_TEX_COORDS : 0);
        StringBuilder text = new StringBuilder(faces.sides(face) + " " + flags + " " + faces.material(face) + " -1 (");
        for (int i = 0; i < faces.sides(face); i++) {
            int corner = faces.corner(face, i);
            text.append(" (").append(faces.pointAt(corner));
            text.append(faces.isTextured(face) ? " " + faces.texCoordAt(corner) : "")
                    .append(')');
        }
        return text.append(" )").toString();
    }
}
