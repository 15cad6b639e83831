package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.geometry.Floats;
import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A bone of a {@link Figure}. It runs along its own y axis, and its children start at its tip. */
public final class Bone extends Named {
    /**
     * One end of the two capsules within which a bone moves a skin: fully within the inner, not at all past the
     * outer.
     */
    private record Reach(float along, float inner, float outer) {}

    private final @Nullable Bone parent;
    private final Shapes shapes;
    private final float length;
    private final Quaternion orientation;
    private final Map<String, Float> restAngles = new HashMap<>();
    private final List<Reach> influence = new ArrayList<>();

    Bone(Chunk chunk, @Nullable Bone parent, Shapes shapes) {
        super(chunk);
        this.parent = parent;
        this.shapes = shapes;
        length = place.in("length").slot(Codec.FLOAT, 10f).get();
        orientation = place.in("orientation")
                .slot(Codec.QUATERNION, Quaternion.IDENTITY)
                .get();
        for (Chunk freedom : chunk.children("dof")) {
            Values values = freedom.values();
            restAngles.put(
                    values.string(), Codec.three(Codec.FLOAT).read(values).y());
        }
        for (Chunk capsule : chunk.children("influence")) {
            Values values = capsule.values();
            influence.add(new Reach(values.number() * length, values.number(), values.number()));
            influence.add(new Reach(values.number() * length, values.number(), values.number()));
        }
    }

    /** Null for the root. */
    public @Nullable Bone parent() {
        return parent;
    }

    public Shapes shapes() {
        return shapes;
    }

    /** The name of the controller of one of its joint's angles. */
    public String jointName(Axis axis) {
        return "joint." + name() + "-" + axis;
    }

    /** In degrees. */
    public float restAngle(Axis axis) {
        return restAngles.getOrDefault(axis.name(), 0f);
    }

    /** From its own coordinates to its parent's, with the joint at these angles. The root's length does not count. */
    public Transform transform(ToDoubleFunction<Axis> degrees) {
        return Transform.of(
                new Point3(0, parent == null || parent.parent == null ? 0 : parent.length, 0),
                orientation
                        .times(Quaternion.about(new Point3(1, 0, 0), degrees.applyAsDouble(Axis.X)))
                        .times(Quaternion.about(new Point3(0, 0, 1), degrees.applyAsDouble(Axis.Z)))
                        .times(Quaternion.about(new Point3(0, 1, 0), degrees.applyAsDouble(Axis.Y))),
                1);
    }

    /** From 0 to 1: how much it moves a skin's point, which is given in the bone's own coordinates. */
    public float influenceAt(Point3 point) {
        if (influence.isEmpty()) {
            return 0;
        }
        Reach from = influence.get(0);
        Reach to = influence.get(1);
        float share = Floats.clamp((point.y() - from.along()) / (to.along() - from.along()), 0, 1);
        float distance = point.minus(new Point3(0, from.along() + share * (to.along() - from.along()), 0))
                .length();
        float inner = from.inner() + share * (to.inner() - from.inner());
        float outer = from.outer() + share * (to.outer() - from.outer());
        return distance <= inner ? 1 : distance >= outer ? 0 : (outer - distance) / (outer - inner);
    }
}
