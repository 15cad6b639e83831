package io.swfscript.asl.model;

import io.swfscript.asl.internal.an8.Chunk;

/** What Anim8or calls an object: shapes, with materials and attributes of its own. */
public final class Object3D extends Named {
    private final Materials materials;
    private final Shapes shapes;
    private final Catalog<Attribute> attributes;

    Object3D(Chunk chunk, Materials global) {
        super(chunk);
        materials = global.within(chunk);
        shapes = new Shapes(chunk, materials, null, null);
        attributes = new Catalog<>(chunk, "attribute", Attribute::new);
    }

    /** Those at the top level. */
    public Shapes shapes() {
        return shapes;
    }

    public Catalog<Material> materials() {
        return materials.own;
    }

    public Catalog<Attribute> attributes() {
        return attributes;
    }
}
