package io.swfscript.asl.geometry;

/** A mesh as triangles over vertices that each have one position, normal and texture coordinate. */
public final class Triangles {
    private static final int BYTES_PER_CORNER = 20;

    private final Geometry geometry;
    private final Directions normals;

    /** Of a normal, which belongs to one point, and a texture coordinate or -1. */
    private final PairIndex vertices = new PairIndex();

    private final Column pointOfVertex = new Column();
    private final Column indices = new Column();
    private final Column materials = new Column();

    /** Cuts up the faces in their order, and numbers the vertices by first use. */
    public Triangles(Geometry mesh, Effort effort) {
        geometry = mesh.snapshot();
        normals = geometry.normals(effort);
        effort.spend(geometry.size(), bytes());
        Faces faces = geometry.faces();
        for (int face = 0; face < faces.count(); face++) {
            for (int position : Polygon.of(faces, face, geometry::point).triangles(effort)) {
                int corner = faces.corner(face, position);
                int vertex = vertices.numberOf(
                        normals.indexAt(corner), faces.isTextured(face) ? faces.texCoordAt(corner) : -1);
                if (vertex == pointOfVertex.size()) {
                    pointOfVertex.add(faces.pointAt(corner));
                }
                indices.add(vertex);
            }
            while (materials.size() < count()) {
                materials.add(faces.material(face));
            }
        }
    }

    public int count() {
        return indices.size() / 3;
    }

    public int vertexCount() {
        return vertices.size();
    }

    /** The vertex at a place in the list of all corners, where triangle n has 3n, 3n + 1 and 3n + 2. */
    public int vertexAt(int corner) {
        return indices.get(corner);
    }

    public int material(int triangle) {
        return materials.get(triangle);
    }

    public Point3 point(int vertex) {
        return geometry.point(pointOfVertex.get(vertex));
    }

    public Point3 normal(int vertex) {
        return normals.get(vertices.first(vertex));
    }

    /** Zero for a vertex that has none. */
    public Point2 texCoord(int vertex) {
        return vertices.second(vertex) < 0 ? Point2.ZERO : geometry.texCoord(vertices.second(vertex));
    }

    /** An estimate of the memory that the triangles take beside their mesh. */
    public long bytes() {
        return 512 + (long) BYTES_PER_CORNER * geometry.faces().cornerCount();
    }
}
