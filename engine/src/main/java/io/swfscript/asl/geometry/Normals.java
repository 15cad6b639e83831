package io.swfscript.asl.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Works out normals as Anim8or lists them: one for each face, then point by point one for each smoothing group. */
final class Normals {
    private static final int BYTES_PER_CORNER = 24;

    /** Faces that meet at exactly the smoothing angle are smooth, in spite of rounding. */
    private static final double TOLERANCE = 1e-6;

    private final Geometry geometry;
    private final Faces faces;
    private final int[] faceOfCorner;

    /** A forest of the corners that share a normal. The root of each tree is its lowest corner. */
    private final int[] parent;

    private final int[] indices;
    private final Directions normals;

    private Normals(Geometry geometry) {
        this.geometry = geometry;
        faces = geometry.faces();
        faceOfCorner = new int[faces.cornerCount()];
        parent = IntStream.range(0, faces.cornerCount()).toArray();
        indices = new int[faces.cornerCount()];
        normals = new Directions(indices);
    }

    static Directions of(Geometry geometry, Effort effort) {
        effort.spend(geometry.size(), (long) BYTES_PER_CORNER * geometry.faces().cornerCount());
        Normals work = new Normals(geometry);
        work.addFaceNormals();
        work.joinSmoothCorners();
        work.addGroupNormals();
        return work.normals;
    }

    static Directions binormalsOf(Geometry geometry, Effort effort) {
        Faces faces = geometry.faces();
        effort.spend(geometry.size(), 8L * faces.cornerCount());
        int[] indices = new int[faces.cornerCount()];
        Arrays.fill(indices, -1);
        Directions binormals = new Directions(indices);
        for (int face = 0; face < faces.count() && geometry.texCoordCount() > 0; face++) {
            int first = faces.firstCorner(face);
            binormals.add(faces.isTextured(face) ? directionOfV(geometry, first) : Point3.ZERO);
            Arrays.fill(indices, first, first + faces.sides(face), faces.isTextured(face) ? face : -1);
        }
        return binormals;
    }

    private static Point3 directionOfV(Geometry geometry, int corner) {
        Faces faces = geometry.faces();
        Point2 a = geometry.texCoord(faces.texCoordAt(corner));
        Point2 b = geometry.texCoord(faces.texCoordAt(corner + 1));
        Point2 c = geometry.texCoord(faces.texCoordAt(corner + 2));
        float turn = Math.signum((b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y()));
        return offset(geometry, corner, 2)
                .times(b.x() - a.x())
                .minus(offset(geometry, corner, 1).times(c.x() - a.x()))
                .times(turn);
    }

    private static Point3 offset(Geometry geometry, int corner, int ahead) {
        Faces faces = geometry.faces();
        return geometry.point(faces.pointAt(corner + ahead)).minus(geometry.point(faces.pointAt(corner)));
    }

    /** Anim8or takes the first three corners. Where those are in line or bend inwards, all corners count. */
    private void addFaceNormals() {
        for (int face = 0; face < faces.count(); face++) {
            int first = faces.firstCorner(face);
            Point3 early = offset(geometry, first, 2).cross(offset(geometry, first, 1));
            Point3 whole = early;
            for (int i = 3; i < faces.sides(face); i++) {
                whole = whole.plus(offset(geometry, first, i).cross(offset(geometry, first, i - 1)));
            }
            normals.add(early.dot(whole.normalized()) > 1e-4 * whole.length() ? early : whole);
            Arrays.fill(faceOfCorner, first, first + faces.sides(face), face);
        }
    }

    private void joinSmoothCorners() {
        Edges edges = geometry.edges();
        double leastCosine = Math.cos(Math.toRadians(geometry.smoothAngle())) - TOLERANCE;
        int[] lastCornerOfEdge = new int[edges.count()];
        Arrays.fill(lastCornerOfEdge, -1);
        for (int corner = 0; corner < parent.length; corner++) {
            int face = faceOfCorner[corner];
            int edge = geometry.edgeOf(face, corner - faces.firstCorner(face));
            int other = lastCornerOfEdge[edge];
            if (other >= 0
                    && edges.sharpness(edge) == 0
                    && normals.get(face).dot(normals.get(faceOfCorner[other])) >= leastCosine) {
                boolean sameWay = faces.pointAt(corner) == faces.pointAt(other);
                join(corner, sameWay ? other : next(other));
                join(next(corner), sameWay ? next(other) : other);
            }
            lastCornerOfEdge[edge] = corner;
        }
    }

    /** At each point the group of its first face comes first, and then the others from the last face back. */
    private void addGroupNormals() {
        // Until a corner has its index, that is the next corner of its group.
        int[] leader = new int[geometry.pointCount()];
        int[] nextGroup = new int[parent.length];
        Arrays.fill(leader, -1);
        Arrays.fill(nextGroup, -1);
        Arrays.fill(indices, -1);
        for (int corner = parent.length - 1; corner >= 0; corner--) {
            int root = rootOf(corner);
            leader[faces.pointAt(corner)] = corner;
            if (root != corner) {
                indices[corner] = indices[root];
                indices[root] = corner;
            }
        }
        for (int corner = 0; corner < parent.length; corner++) {
            int first = leader[faces.pointAt(corner)];
            if (indices[corner] < 0 && rootOf(corner) != first) {
                nextGroup[rootOf(corner)] = nextGroup[first];
                nextGroup[first] = rootOf(corner);
            }
        }
        for (int first : leader) {
            for (int root = first; root >= 0; root = nextGroup[root]) {
                addNormalOfGroup(root);
            }
        }
    }

    private void addNormalOfGroup(int root) {
        Point3 sum = Point3.ZERO;
        for (int corner = root; corner >= 0; ) {
            sum = sum.plus(normals.get(faceOfCorner[corner]));
            int following = indices[corner];
            indices[corner] = normals.count();
            corner = following;
        }
        normals.add(sum);
    }

    private int next(int corner) {
        int face = faceOfCorner[corner];
        return faces.corner(face, corner - faces.firstCorner(face) + 1);
    }

    private void join(int one, int other) {
        int a = rootOf(one);
        int b = rootOf(other);
        parent[Math.max(a, b)] = Math.min(a, b);
    }

    private int rootOf(int corner) {
        int root = corner;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
