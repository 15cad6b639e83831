package io.swfscript.asl.geometry;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A polygon mesh in flat arrays. Edges and normals are worked out when they are first asked for. An index that is
 * out of range throws {@link IndexOutOfBoundsException}.
 */
public final class Geometry {
    private static final float DEFAULT_SMOOTH_ANGLE = 45;

    private Column points = new Column();
    private Column texCoords = new Column();
    private Faces faces = new Faces();
    private Edges edges = new Edges();
    private int facesWithEdges;
    private float smoothAngle = DEFAULT_SMOOTH_ANGLE;
    private boolean frozen;
    private boolean moved;
    private @Nullable Directions normals;
    private @Nullable Directions binormals;
    private @Nullable Geometry snapshot;

    /** An empty mesh. */
    public Geometry() {}

    public int pointCount() {
        return points.size() / 3;
    }

    public Point3 point(int index) {
        return new Point3(points.getFloat(3 * index), points.getFloat(3 * index + 1), points.getFloat(3 * index + 2));
    }

    public int texCoordCount() {
        return texCoords.size() / 2;
    }

    public Point2 texCoord(int index) {
        return new Point2(texCoords.getFloat(2 * index), texCoords.getFloat(2 * index + 1));
    }

    public Faces faces() {
        return faces;
    }

    /** The edges of all faces, and those that belong to none. */
    public Edges edges() {
        for (; facesWithEdges < faces.count(); facesWithEdges++) {
            for (int side = 0; side < faces.sides(facesWithEdges); side++) {
                edgeAt(facesWithEdges, side);
            }
        }
        return edges;
    }

    /** The edge from the face's corner {@code side} to the next. */
    public int edgeOf(int face, int side) {
        edges();
        return edgeAt(face, side);
    }

    public int count(Part part) {
        return switch (part) {
            case POINT -> pointCount();
            case EDGE -> edges().count();
            case FACE -> faces.count();
        };
    }

    /** Faces that meet at no more than this many degrees share their normals. */
    public float smoothAngle() {
        return smoothAngle;
    }

    /**
     * The normal of each face, then those of the corners. Moving a point changes them at the next {@link
     * #snapshot}.
     */
    public Directions normals(Effort effort) {
        if (normals == null) {
            normals = Normals.of(this, effort);
        }
        return normals;
    }

    /** For each face, the direction in which v grows. They follow moved points as the normals do. */
    public Directions binormals(Effort effort) {
        if (binormals == null) {
            binormals = Normals.binormalsOf(this, effort);
        }
        return binormals;
    }

    /** A measure of the work of going through the whole mesh. */
    public long size() {
        return (long) pointCount() + texCoordCount() + faces.cornerCount();
    }

    /** An estimate of the memory that the mesh takes. */
    public long bytes() {
        return 512 + 16 * size();
    }

    /** The mesh as it is now, which cannot be changed. It is the same object until this one changes. */
    public Geometry snapshot() {
        if (snapshot == null) {
            if (moved) {
                forgetDirections();
            }
            Geometry copy = new Geometry();
            copy.points = points.snapshot();
            copy.texCoords = texCoords.snapshot();
            copy.faces = faces.snapshot();
            copy.edges = edges.snapshot();
            copy.facesWithEdges = facesWithEdges;
            copy.smoothAngle = smoothAngle;
            copy.normals = normals;
            copy.binormals = binormals;
            copy.frozen = true;
            copy.snapshot = copy;
            snapshot = copy;
        }
        return snapshot;
    }

    /** A mesh like this one that can be changed. */
    public Geometry copy() {
        Geometry copy = new Geometry();
        copy.takeAllBut(this, new BitSet(), new BitSet(), new BitSet());
        copy.texCoords = texCoords.without(new BitSet(), 2);
        copy.smoothAngle = smoothAngle;
        return copy;
    }

    public int addPoint(Point3 point) {
        touch();
        Floats.checkFinite(point.x(), point.y(), point.z());
        points.addFloat(point.x());
        points.addFloat(point.y());
        points.addFloat(point.z());
        return pointCount() - 1;
    }

    public int addTexCoord(Point2 uv) {
        touch();
        Floats.checkFinite(uv.x(), uv.y());
        texCoords.addFloat(uv.x());
        texCoords.addFloat(uv.y());
        return texCoordCount() - 1;
    }

    /** Adds a face of the first material, with no texture coordinates. */
    public int addFace(int... cornerPoints) {
        return addFace(0, false, cornerPoints, null);
    }

    /** Adds a face of three or more corners, and returns its index. */
    public int addFace(int material, boolean showsBack, int[] cornerPoints, int @Nullable [] cornerTexCoords) {
        if (cornerPoints.length < 3
                || material < 0
                || (cornerTexCoords != null && cornerTexCoords.length != cornerPoints.length)) {
            throw new IllegalArgumentException(
                    "a face needs a material and 3 or more corners, all or none of them textured");
        }
        for (int i = 0; i < cornerPoints.length; i++) {
            Objects.checkIndex(cornerPoints[i], pointCount());
            if (cornerTexCoords != null) {
                Objects.checkIndex(cornerTexCoords[i], texCoordCount());
            }
        }
        reshape();
        faces.add(material, showsBack, cornerPoints, cornerTexCoords);
        return faces.count() - 1;
    }

    /** Sets the {@linkplain Edges#sharpness sharpness} of the edge between two points, which need not have had one. */
    public void setEdge(int one, int other, int sharpness) {
        Objects.checkIndex(one, pointCount());
        Objects.checkIndex(other, pointCount());
        reshape();
        edges.setSharpness(edges.between(one, other), sharpness);
    }

    public void setSmoothAngle(float degrees) {
        reshape();
        smoothAngle = Floats.clamp(degrees, 0, 180);
    }

    public void setPoint(int index, Point3 point) {
        touch();
        Floats.checkFinite(point.x(), point.y(), point.z());
        moved = true;
        points.setFloat(3 * index, point.x());
        points.setFloat(3 * index + 1, point.y());
        points.setFloat(3 * index + 2, point.z());
    }

    public void setTexCoord(int index, Point2 uv) {
        touch();
        Floats.checkFinite(uv.x(), uv.y());
        moved = true;
        texCoords.setFloat(2 * index, uv.x());
        texCoords.setFloat(2 * index + 1, uv.y());
    }

    /** Leads a corner to another point. Its former edges stay, as loose ones if no other face has them. */
    public void setCornerPoint(int face, int position, int point) {
        reshape();
        edges();
        faces.setPoint(faces.corner(face, position), Objects.checkIndex(point, pointCount()));
        edgeAt(face, position - 1);
        edgeAt(face, position);
    }

    public void setCornerTexCoord(int face, int position, int texCoord) {
        touch();
        moved = true;
        faces.setTexCoord(faces.corner(face, position), Objects.checkIndex(texCoord, texCoordCount()));
    }

    public void setMaterial(int face, int material) {
        touch();
        faces.setMaterial(face, Objects.checkIndex(material, Integer.MAX_VALUE));
    }

    /** Corners that never had a texture coordinate take the first, which is (0, 0) if there was none. */
    public void setTextured(int face, boolean textured) {
        touch();
        binormals = null;
        if (textured && texCoordCount() == 0) {
            addTexCoord(Point2.ZERO);
        }
        faces.setTextured(face, textured);
    }

    /** Removes parts with the edges and faces that need them, and numbers the rest anew. It adds those to the sets. */
    public void remove(BitSet removedPoints, BitSet removedEdges, BitSet removedFaces) {
        reshape();
        edges();
        for (int edge = 0; edge < edges.count(); edge++) {
            if (removedPoints.get(edges.start(edge)) || removedPoints.get(edges.end(edge))) {
                removedEdges.set(edge);
            }
        }
        for (int face = 0; face < faces.count() && !removedEdges.isEmpty(); face++) {
            for (int side = 0; side < faces.sides(face); side++) {
                if (removedEdges.get(edgeAt(face, side))) {
                    removedFaces.set(face);
                }
            }
        }
        takeAllBut(this, removedPoints, removedEdges, removedFaces);
    }

    /** Returns how many it removed. */
    public int removeUnusedTexCoords() {
        touch();
        BitSet unused = new BitSet();
        unused.set(0, texCoordCount());
        for (int face = 0; face < faces.count(); face++) {
            for (int i = 0; i < faces.sides(face) && faces.isTextured(face); i++) {
                unused.clear(faces.texCoordAt(faces.corner(face, i)));
            }
        }
        int[] numbers = Column.renumbering(unused, texCoordCount());
        for (int corner = 0; corner < faces.cornerCount() && !unused.isEmpty(); corner++) {
            faces.setTexCoord(corner, Math.max(0, numbers[faces.texCoordAt(corner)]));
        }
        texCoords = texCoords.without(unused, 2);
        return unused.cardinality();
    }

    /** Drops the normals that no corner has, until the mesh changes. Returns how many. */
    public int removeUnusedNormals(Effort effort) {
        Directions all = normals(effort);
        touch();
        normals = all.withoutUnused();
        return all.count() - normals.count();
    }

    /** Drops the binormals that no corner has, until the mesh changes. Returns how many. */
    public int removeUnusedBinormals(Effort effort) {
        Directions all = binormals(effort);
        touch();
        binormals = all.withoutUnused();
        return all.count() - binormals.count();
    }

    private void takeAllBut(Geometry source, BitSet removedPoints, BitSet removedEdges, BitSet removedFaces) {
        int[] numbers = Column.renumbering(removedPoints, source.pointCount());
        facesWithEdges = source.facesWithEdges - removedFaces.cardinality();
        points = source.points.without(removedPoints, 3);
        edges = source.edges.without(removedEdges, numbers);
        faces = source.faces.without(removedFaces, numbers);
    }

    private int edgeAt(int face, int side) {
        return edges.between(faces.pointAt(faces.corner(face, side)), faces.pointAt(faces.corner(face, side + 1)));
    }

    private void touch() {
        if (frozen) {
            throw new UnsupportedOperationException("a snapshot cannot be changed");
        }
        snapshot = null;
    }

    private void reshape() {
        touch();
        forgetDirections();
    }

    private void forgetDirections() {
        normals = null;
        binormals = null;
        moved = false;
    }
}
