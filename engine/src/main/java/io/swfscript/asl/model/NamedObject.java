package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object that a bone of a figure shows. If it names bones that weigh on it, it bends with them as a skin. */
public final class NamedObject extends Shape3D {
    /** How much one of the {@link #bones} moves a point. */
    public record Weight(int bone, float share) {}

    private final @Nullable Object3D object;
    private final float scale;
    private final List<String> bones;
    private final Map<String, List<List<Weight>>> painted = new HashMap<>();

    NamedObject(Chunk chunk, Shapes owner, @Nullable Catalog<Object3D> objects) {
        super(chunk, owner, Kind.NAMED);
        object = objects == null ? null : objects.resolve(place.slot(Codec.STRING, ""));
        scale = place.in("scale").slot(Codec.FLOAT, 1f).get();
        bones = chunk.children("weightedby").stream()
                .map(bone -> bone.values().string())
                .toList();
        for (Chunk weights : chunk.children("weights")) {
            Values values = weights.values();
            List<List<Weight>> ofPoints = new ArrayList<>();
            painted.put(values.string(), ofPoints);
            while (values.hasNext()) {
                ofPoints.add(readWeights(values));
            }
        }
    }

    private List<Weight> readWeights(Values values) {
        List<Weight> weights = new ArrayList<>();
        values.take("(");
        for (int count = values.integer(); weights.size() < count; values.take(")")) {
            values.take("(");
            weights.add(new Weight(values.index(bones.size(), "bone"), values.number()));
        }
        values.take(")");
        return List.copyOf(weights);
    }

    /** Null if the project lacks it. */
    public @Nullable Object3D object() {
        return object;
    }

    /** The names of the bones that bend it. */
    public List<String> bones() {
        return bones;
    }

    /** The weights that were painted on a point of a mesh, or null if the bones' influence decides. */
    public @Nullable List<Weight> weights(Shape3D mesh, int point) {
        List<List<Weight>> ofPoints = painted.getOrDefault(mesh.name(), List.of());
        return point < ofPoints.size() ? ofPoints.get(point) : null;
    }

    @Override
    public Transform transform() {
        return Transform.of(location(), orientation(), scale);
    }
}
