package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.swf.type.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one frame shows, unaffected by what happens to the project afterwards. */
record Shot(List<Solid> solids, List<Lamp> lamps, @Nullable Camera camera, Color background, View view) {
    /**
     * A mesh in its place, with a look for each of its materials. A back that is null is drawn only if the face
     * says so.
     */
    record Solid(Geometry geometry, Transform placement, List<Look> fronts, List<@Nullable Look> backs) {}

    /** It looks along its own z axis. {@code fov} is the horizontal angle in degrees. */
    record Camera(Transform placement, float fov, float near) {}
}
