package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Box;
import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of an object. Text, modifiers, images and plug-in shapes are of this class itself, and have no faces here. */
public class Shape3D extends Named {
    /** In the order of ASL's constants. */
    public enum Kind {
        UNKNOWN,
        SPHERE,
        RECT_SOLID,
        MESH,
        CYLINDER,
        PATH,
        TEXT,
        MODIFIER,
        SUBDIVISION,
        IMAGE,
        PARAM_PLUGIN,
        GROUP,
        NAMED
    }

    final Shapes owner;
    private final Kind kind;
    private final Slot<Point3> location;
    private final Slot<Quaternion> orientation;
    private final Slot<String> materialName;
    private Material material;

    Shape3D(Chunk chunk, Shapes owner, Kind kind) {
        super(chunk, Place.of(chunk).in("name").slot(Codec.STRING, ""));
        this.owner = owner;
        this.kind = kind;
        location = place.in("base").in("origin").slot(Codec.POINT3, Point3.ZERO);
        orientation = place.in("base").in("orientation").slot(Codec.QUATERNION, Quaternion.IDENTITY);
        materialName = owner.materials.slotIn(place.in("material"));
        material = owner.materials.named(materialName.get());
    }

    public final Kind kind() {
        return kind;
    }

    /** Within its group or object. */
    public final Point3 location() {
        return location.get();
    }

    public final void setLocation(Point3 value) {
        location.set(value);
    }

    public final Quaternion orientation() {
        return orientation.get();
    }

    public final void setOrientation(Quaternion value) {
        orientation.set(value);
    }

    /** From the shape's own coordinates to those of its group or object. */
    public Transform transform() {
        return Transform.of(location(), orientation(), 1);
    }

    /** From the shape's own coordinates to those of its object. */
    public final Transform globalTransform() {
        return owner.group == null ? transform() : owner.group.globalTransform().times(transform());
    }

    /** The material of a mesh's first slot, or of all faces of another shape. */
    public Material material() {
        return material;
    }

    public void setMaterial(Material value) {
        material = value;
    }

    /** The faces as they are drawn now, in the shape's own coordinates. */
    public final MeshData meshData() {
        return meshData(Effort.UNLIMITED);
    }

    /** As {@link #meshData()}, telling {@code effort} of the work. */
    public MeshData meshData(Effort effort) {
        return new MeshData(new Geometry().snapshot(), List.of(material()));
    }

    /** Around the shape in its own coordinates. */
    public final Box bounds(Effort effort) {
        return addBounds(Box.EMPTY, Transform.IDENTITY, effort);
    }

    /**
     * Puts a mesh or a subdivision shape in this one's place, and returns it. A shape without faces of its own
     * gives null.
     */
    public @Nullable Mesh convertTo(Kind wanted, Effort effort) {
        return null;
    }

    Box addBounds(Box box, Transform placement, Effort effort) {
        Geometry geometry = meshData(effort).geometry();
        effort.spend(geometry.pointCount(), 0);
        return box.around(geometry, placement);
    }

    void store() {
        String name = owner.materials.nameFor(material());
        if (!name.equals(materialName.get())) {
            materialName.set(name);
        }
    }
}
