package io.swfscript.asl.model;

import io.swfscript.asl.internal.an8.Chunk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A skeleton whose bones carry shapes. */
public final class Figure extends Named {
    private final List<Bone> bones = new ArrayList<>();

    Figure(Chunk chunk, Materials global, Catalog<Object3D> objects) {
        super(chunk);
        addBones(chunk, null, global.within(chunk), objects);
    }

    private void addBones(Chunk holder, @Nullable Bone parent, Materials materials, Catalog<Object3D> objects) {
        for (Chunk child : holder.children("bone")) {
            Bone bone = new Bone(child, parent, new Shapes(child, materials, null, objects));
            bones.add(bone);
            addBones(child, bone, materials, objects);
        }
    }

    /** Each comes after its parent. */
    public List<Bone> bones() {
        return Collections.unmodifiableList(bones);
    }
}
