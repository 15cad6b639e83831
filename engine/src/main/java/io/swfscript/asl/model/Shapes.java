package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Strings;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The shapes of an object, a group or a bone. As a list it is read-only. */
public final class Shapes extends AbstractList<Shape3D> implements RandomAccess {
    final Materials materials;
    final @Nullable Group group;
    private final Chunk parent;
    private final List<Shape3D> shapes = new ArrayList<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private final Set<String> namesInFile = new HashSet<>();

    /** Only a bone can show other {@code objects}. */
    Shapes(Chunk parent, Materials materials, @Nullable Group group, @Nullable Catalog<Object3D> objects) {
        this.parent = parent;
        this.materials = materials;
        this.group = group;
        for (Chunk chunk : parent.children()) {
            Shape3D shape = read(chunk, objects);
            if (shape != null) {
                shapes.add(shape);
                namesInFile.add(shape.name());
            }
        }
    }

    private @Nullable Shape3D read(Chunk chunk, @Nullable Catalog<Object3D> objects) {
        return switch (chunk.name()) {
            case "sphere" -> new Sphere(chunk, this);
            case "cube" -> new Cube(chunk, this);
            case "cylinder" -> new Cylinder(chunk, this);
            case "mesh", "subdivision" -> new Mesh(chunk, this);
            case "group" -> new Group(chunk, this);
            case "pathcom" -> new PathShape(chunk, this);
            case "namedobject" -> new NamedObject(chunk, this, objects);
            case "textcom" -> new Shape3D(chunk, this, Shape3D.Kind.TEXT);
            case "modifier" -> new Shape3D(chunk, this, Shape3D.Kind.MODIFIER);
            case "image" -> new Shape3D(chunk, this, Shape3D.Kind.IMAGE);
            case "parameteric" -> new Shape3D(chunk, this, Shape3D.Kind.PARAM_PLUGIN);
            default -> null;
        };
    }

    @Override
    public Shape3D get(int index) {
        return shapes.get(index);
    }

    @Override
    public int size() {
        return shapes.size();
    }

    /** These shapes and all within their groups, each group before its members. */
    public Stream<Shape3D> withMembers() {
        return shapes.stream()
                .flatMap(shape -> shape instanceof Group inner
                        ? Stream.concat(Stream.of(shape), inner.shapes().withMembers())
                        : Stream.of(shape));
    }

    /** The first shape with this name, at any level; or null. */
    public @Nullable Shape3D find(String name) {
        return withMembers()
                .filter(shape -> shape.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Adds a sphere of 12 by 8 faces. */
    public Sphere addSphere(float diameter) {
        Sphere sphere = new Sphere(newChunk("sphere", "sphere"), this);
        sphere.setDiameter(diameter);
        sphere.setLongitudes(sphere.longitudes());
        return attach(sphere);
    }

    public Cube addCube(float size) {
        Cube cube = new Cube(newChunk("cube", "cube"), this);
        for (Axis axis : Axis.values()) {
            cube.setSize(axis, size);
            cube.setDivisions(axis, 1);
        }
        return attach(cube);
    }

    /** Adds a cylinder of 12 by 8 faces, with both caps. */
    public Cylinder addCylinder(float diameter, float length) {
        Cylinder cylinder = new Cylinder(newChunk("cylinder", "cylinder"), this);
        cylinder.setLength(length);
        for (Cylinder.End end : Cylinder.End.values()) {
            cylinder.setDiameter(end, diameter);
            cylinder.setCapped(end, true);
        }
        cylinder.setLongitudes(cylinder.longitudes());
        return attach(cylinder);
    }

    /** Adds an empty mesh. */
    public Mesh addMesh() {
        return attach(new Mesh(newChunk("mesh", "mesh"), this));
    }

    /** Adds an empty group. */
    public Group addGroup() {
        return attach(new Group(newChunk("group", "group"), this));
    }

    /** Adds a path without splines. */
    public PathShape addPath() {
        return attach(new PathShape(newChunk("pathcom", "path"), this));
    }

    /** Does nothing to the list if {@code former} has left it. */
    void replace(Shape3D former, Shape3D shape) {
        int index = shapes.lastIndexOf(former);
        if (index >= 0) {
            shapes.set(index, shape);
            parent.replace(former.chunk, shape.chunk);
        }
    }

    /** Brings the chunks up to date. */
    void store() {
        shapes.forEach(Shape3D::store);
    }

    private Chunk newChunk(String kind, String stem) {
        String name;
        do {
            name = stem
                    + StringUtils.leftPad(
                            lastNumbers.merge(stem, 1, Integer::sum).toString(), 2, '0');
        } while (namesInFile.contains(name));
        Chunk chunk = new Chunk(kind);
        chunk.add(Chunk.of("name", Strings.encode(name)));
        return chunk;
    }

    private <S extends Shape3D> S attach(S shape) {
        parent.add(shape.chunk);
        shapes.add(shape);
        return shape;
    }
}
