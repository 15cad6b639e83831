package io.swfscript.asl.geometry;

import java.util.Arrays;

/** Catmull-Clark subdivision. Creased edges and borders stay sharp, and texture coordinates are divided evenly. */
public final class Subdivision {
    private final Geometry cage;
    private final Faces faces;
    private final Edges edges;
    private final Geometry result = new Geometry();
    private final Sums centersAtEdge;
    private final Sums centersAtPoint;

    private Subdivision(Geometry cage) {
        this.cage = cage;
        faces = cage.faces();
        edges = cage.edges();
        centersAtEdge = new Sums(edges.count());
        centersAtPoint = new Sums(cage.pointCount());
    }

    /** Each level makes a quad of every corner. The cage's points keep their indices. */
    public static Geometry of(Geometry cage, int levels, Effort effort) {
        Geometry mesh = cage;
        for (int level = 0; level < levels; level++) {
            effort.spend(4 * mesh.size(), 8 * mesh.bytes());
            mesh = new Subdivision(mesh).divide();
        }
        return mesh;
    }

    private Geometry divide() {
        Point3[] centers = new Point3[faces.count()];
        Arrays.setAll(centers, this::gatherCenter);
        addMovedPoints();
        for (int edge = 0; edge < edges.count(); edge++) {
            Point3 middle = cage.point(edges.start(edge))
                    .plus(cage.point(edges.end(edge)))
                    .times(0.5f);
            int added = result.addPoint(
                    isSharp(edge)
                            ? middle
                            : middle.plus(centersAtEdge.mean(edge)).times(0.5f));
            int sharpness = edges.sharpness(edge) > 0 ? edges.sharpness(edge) - 1 : edges.sharpness(edge);
            if (sharpness != 0) {
                result.setEdge(edges.start(edge), added, sharpness);
                result.setEdge(added, edges.end(edge), sharpness);
            }
        }
        for (int i = 0; i < cage.texCoordCount(); i++) {
            result.addTexCoord(cage.texCoord(i));
        }
        for (int face = 0; face < centers.length; face++) {
            addQuads(face, result.addPoint(centers[face]));
        }
        result.setSmoothAngle(cage.smoothAngle());
        return result;
    }

    private Point3 gatherCenter(int face) {
        Sums corners = new Sums(1);
        for (int i = 0; i < faces.sides(face); i++) {
            corners.add(0, cage.point(faces.pointAt(faces.corner(face, i))));
        }
        for (int i = 0; i < faces.sides(face); i++) {
            centersAtEdge.add(cage.edgeOf(face, i), corners.mean(0));
            centersAtPoint.add(faces.pointAt(faces.corner(face, i)), corners.mean(0));
        }
        return corners.mean(0);
    }

    private void addMovedPoints() {
        Sums neighbors = new Sums(cage.pointCount());
        Sums alongCreases = new Sums(cage.pointCount());
        for (int edge = 0; edge < edges.count(); edge++) {
            if (centersAtEdge.count(edge) > 0) {
                link(neighbors, edge);
                if (isSharp(edge)) {
                    link(alongCreases, edge);
                }
            }
        }
        for (int i = 0; i < cage.pointCount(); i++) {
            Point3 point = cage.point(i);
            int valence = neighbors.count(i);
            if (valence == 0 || alongCreases.count(i) > 2) {
                result.addPoint(point);
            } else if (alongCreases.count(i) == 2) {
                result.addPoint(point.times(0.75f).plus(alongCreases.mean(i).times(0.25f)));
            } else {
                result.addPoint(point.times(valence - 2f)
                        .plus(neighbors.mean(i))
                        .plus(centersAtPoint.mean(i))
                        .times(1f / valence));
            }
        }
    }

    private void link(Sums sums, int edge) {
        sums.add(edges.start(edge), cage.point(edges.end(edge)));
        sums.add(edges.end(edge), cage.point(edges.start(edge)));
    }

    private boolean isSharp(int edge) {
        return edges.sharpness(edge) != 0 || centersAtEdge.count(edge) != 2;
    }

    private void addQuads(int face, int center) {
        int sides = faces.sides(face);
        int firstUv = result.texCoordCount();
        if (faces.isTextured(face)) {
            addMiddleTexCoords(face);
        }
        for (int i = 0; i < sides; i++) {
            int corner = faces.corner(face, i);
            int before = (i + sides - 1) % sides;
            result.addFace(
                    faces.material(face),
                    faces.showsBack(face),
                    new int[] {
                        faces.pointAt(corner),
                        cage.pointCount() + cage.edgeOf(face, i),
                        center,
                        cage.pointCount() + cage.edgeOf(face, before)
                    },
                    faces.isTextured(face)
                            ? new int[] {faces.texCoordAt(corner), firstUv + i, firstUv + sides, firstUv + before}
                            : null);
        }
    }

    /** One for each side, then the center's. */
    private void addMiddleTexCoords(int face) {
        float u = 0;
        float v = 0;
        for (int i = 0; i < faces.sides(face); i++) {
            Point2 from = cage.texCoord(faces.texCoordAt(faces.corner(face, i)));
            Point2 to = cage.texCoord(faces.texCoordAt(faces.corner(face, i + 1)));
            result.addTexCoord(new Point2((from.x() + to.x()) / 2, (from.y() + to.y()) / 2));
            u += from.x();
            v += from.y();
        }
        result.addTexCoord(new Point2(u / faces.sides(face), v / faces.sides(face)));
    }

    /** A running mean of points for each index. */
    private static final class Sums {
        private final double[] totals;
        private final int[] counts;

        Sums(int size) {
            totals = new double[3 * size];
            counts = new int[size];
        }

        void add(int index, Point3 point) {
            totals[3 * index] += point.x();
            totals[3 * index + 1] += point.y();
            totals[3 * index + 2] += point.z();
            counts[index]++;
        }

        int count(int index) {
            return counts[index];
        }

        Point3 mean(int index) {
            return Point3.of(
                    totals[3 * index] / counts[index],
                    totals[3 * index + 1] / counts[index],
                    totals[3 * index + 2] / counts[index]);
        }
    }
}
