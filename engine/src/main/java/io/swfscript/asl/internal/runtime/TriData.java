package io.swfscript.asl.internal.runtime;

import io.swfscript.asl.geometry.Triangles;
import io.swfscript.asl.model.Material;
import java.util.List;

/** ASL's {@code tridata}. */
public record TriData(Triangles triangles, List<Material> materials) {
    @Override
    public String toString() {
        return triangles.count() + " triangles";
    }
}
