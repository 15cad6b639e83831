package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Box;
import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.internal.an8.Chunk;

/** Shapes that move together. */
public final class Group extends Shape3D {
    private final Shapes shapes;

    Group(Chunk chunk, Shapes owner) {
        super(chunk, owner, Kind.GROUP);
        shapes = new Shapes(chunk, owner.materials, this, null);
    }

    public Shapes shapes() {
        return shapes;
    }

    @Override
    Box addBounds(Box box, Transform placement, Effort effort) {
        Box all = box;
        for (Shape3D shape : shapes) {
            all = shape.addBounds(all, placement.times(shape.transform()), effort);
        }
        return all;
    }

    @Override
    void store() {
        shapes.store();
    }
}
