package io.swfscript.asl.internal.render;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.geometry.Geometry;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.model.Bone;
import io.swfscript.asl.model.Figure;
import io.swfscript.asl.model.NamedObject;
import io.swfscript.asl.model.Shape3D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A figure with its joints at the angles of one frame. */
final class Pose {
    private final Map<Bone, Transform> atRest = new HashMap<>();
    private final Map<Bone, Transform> posed = new HashMap<>();
    private final Map<String, Bone> byName = new HashMap<>();

    Pose(Figure figure, ToDoubleBiFunction<Bone, Axis> degrees) {
        for (Bone bone : figure.bones()) {
            atRest.put(
                    bone,
                    atRest.getOrDefault(bone.parent(), Transform.IDENTITY).times(bone.transform(bone::restAngle)));
            posed.put(
                    bone,
                    posed.getOrDefault(bone.parent(), Transform.IDENTITY)
                            .times(bone.transform(axis -> degrees.applyAsDouble(bone, axis))));
            byName.put(bone.name(), bone);
        }
    }

    /** From the bone's coordinates to the figure's. */
    Transform of(Bone bone) {
        return requireNonNull(posed.get(bone));
    }

    /**
     * One shape of a skin, bent by the bones, in the figure's coordinates. A point that no bone reaches follows
     * {@code holder}.
     */
    Geometry bend(Geometry geometry, Shape3D shape, NamedObject skin, Bone holder) {
        List<Bone> bones = skin.bones().stream()
                .map(name -> byName.getOrDefault(name, holder))
                .toList();
        Transform inHolder = skin.globalTransform().times(shape.globalTransform());
        Transform inFigure = requireNonNull(atRest.get(holder)).times(inHolder);
        List<Transform> intoBones = bones.stream()
                .map(bone -> requireNonNull(atRest.get(bone)).inverse().times(inFigure))
                .toList();
        Geometry bent = geometry.copy();
        for (int i = 0; i < geometry.pointCount(); i++) {
            Point3 point = geometry.point(i);
            List<NamedObject.Weight> weights = Objects.requireNonNullElseGet(
                    skin.weights(shape, i),
                    () -> IntStream.range(0, bones.size())
                            .mapToObj(bone -> new NamedObject.Weight(
                                    bone,
                                    bones.get(bone)
                                            .influenceAt(intoBones.get(bone).project(point))))
                            .toList());
            Point3 sum = Point3.ZERO;
            float total = 0;
            for (NamedObject.Weight weight : weights) {
                sum = sum.plus(of(bones.get(weight.bone()))
                        .project(intoBones.get(weight.bone()).project(point))
                        .times(weight.share()));
                total += weight.share();
            }
            bent.setPoint(i, total > 0 ? sum.times(1 / total) : of(holder).project(inHolder.project(point)));
        }
        return bent.snapshot();
    }
}
