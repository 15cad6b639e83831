package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Slot;
import java.lang.ref.SoftReference;
import java.util.List;

/** A shape whose faces follow from a few numbers. */
public abstract class Primitive extends Shape3D {
    /** A few numbers can stand for megabytes, which can be made again. */
    private SoftReference<Geometry> cached = new SoftReference<>(null);

    Primitive(Chunk chunk, Shapes owner, Kind kind) {
        super(chunk, owner, kind);
    }

    abstract Geometry tessellate();

    /** Sets one of the numbers. */
    final <T> void change(Slot<T> slot, T value) {
        slot.set(value);
        changed();
    }

    final void changed() {
        cached.clear();
    }

    static int clamp(int value, int lowest, int highest) {
        return Math.max(lowest, Math.min(value, highest));
    }

    @Override
    public final MeshData meshData(Effort effort) {
        Geometry faces = cached.get();
        if (faces == null) {
            Geometry made = tessellate();
            effort.spend(made.size(), made.bytes());
            faces = made.snapshot();
            cached = new SoftReference<>(faces);
        }
        return new MeshData(faces, List.of(material()));
    }

    @Override
    public final Mesh convertTo(Kind wanted, Effort effort) {
        return Mesh.inPlaceOf(
                this,
                wanted,
                meshData(effort),
                List.of(
                        "diameter",
                        "topdiameter",
                        "length",
                        "longlat",
                        "geodesic",
                        "scale",
                        "divisions",
                        "capstart",
                        "capend"));
    }
}
