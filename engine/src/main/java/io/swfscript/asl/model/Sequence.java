package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A movement of a figure's joints, such as one step of a walk. */
public final class Sequence extends Named {
    private final int frames;
    private final Map<List<String>, Track> joints = new HashMap<>();

    Sequence(Chunk chunk) {
        super(chunk);
        frames = place.in("frames").slot(Codec.INT, 1).get();
        for (Chunk joint : chunk.children("jointangle")) {
            Values values = joint.values();
            joints.put(
                    List.of(values.string(), values.string()),
                    new Track(Place.of(joint).in("track"), Controller.Type.FLOAT));
        }
    }

    public int frames() {
        return frames;
    }

    /** In degrees; null if the joint has no keys. */
    public @Nullable Float angle(Bone bone, Axis axis, int frame) {
        Track track = joints.get(List.of(bone.name(), axis.name()));
        return track == null ? null : (Float) track.valueAt(frame);
    }
}
