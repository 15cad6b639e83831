package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Axis;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Slot;
import io.swfscript.asl.internal.an8.Strings;
import io.swfscript.asl.internal.an8.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An object, figure, camera, light or invisible target in a {@link Scene}. Cameras and lights point along their own
 * z axis.
 */
public final class Element extends Named {
    /** What an element is. */
    public enum Kind {
        OBJECT("objectelement"),
        FIGURE("figureelement"),
        CAMERA("camera"),
        LIGHT("light"),
        TARGET("null");

        final String chunk;

        Kind(String chunk) {
            this.chunk = chunk;
        }
    }

    /** How a light spreads. */
    public enum Spread {
        INFINITE,
        LOCAL,
        SPOTLIGHT
    }

    /** Full light up to {@code inner}, and none past {@code outer}. */
    public record Falloff(float inner, float outer) {}

    /** What elements refer to. */
    record Cast(Catalog<Object3D> objects, Catalog<Figure> figures, Catalog<Sequence> sequences) {}

    private final Kind kind;
    private final Scene scene;
    private final @Nullable Element parent;
    private final @Nullable Named subject;
    private final Map<String, Controller> controllers = new LinkedHashMap<>();
    private final NavigableMap<Integer, Sequence> sequences = new TreeMap<>();
    private final Slot<String> targetName;
    private final Falloff radii;
    private final Falloff angles;

    Element(Chunk chunk, Kind kind, Scene scene, @Nullable Element parent, Cast cast) {
        super(chunk);
        this.kind = kind;
        this.scene = scene;
        this.parent = parent;
        Catalog<?> subjects = kind == Kind.OBJECT ? cast.objects() : kind == Kind.FIGURE ? cast.figures() : null;
        subject = subjects == null
                ? null
                : subjects.resolve(place.slots(Codec.STRING, List.of("", "")).get(1));
        targetName = place.in("boundtarget").slot(Codec.STRING, "");
        radii = new Falloff(number("inradius", Float.MAX_VALUE), number("outradius", Float.MAX_VALUE));
        angles = new Falloff(number("inangle", 30), number("outangle", 45));
        Arrays.stream(Controller.Standard.values()).forEach(this::controller);
        chunk.children("controller")
                .forEach(controller -> controller(controller.values().string()));
        for (Chunk use : chunk.children("namedsequence")) {
            Values values = use.values();
            Sequence sequence = cast.sequences().find(values.string());
            if (sequence != null) {
                sequences.put(values.integer(), sequence);
            }
        }
    }

    private float number(String name, float fallback) {
        return place.in(name).slot(Codec.FLOAT, fallback).get();
    }

    public Kind kind() {
        return kind;
    }

    /** The element that it moves with, or null. */
    public @Nullable Element parent() {
        return parent;
    }

    /** The {@link Object3D} or {@link Figure} that it shows; null for other kinds, and if the project lacks it. */
    public @Nullable Named subject() {
        return subject;
    }

    /** Scripts and other elements know it by its name, so that stays. */
    @Override
    public boolean rename(String changed) {
        return changed.equals(name());
    }

    public Controller controller(Controller.Standard which) {
        return controller(which.toString());
    }

    /** The controller of that name. One that is not standard holds a float if it is new. */
    public Controller controller(String name) {
        return controllers.computeIfAbsent(name, added -> new Controller(name, place));
    }

    /** By name. */
    public Map<String, Controller> controllers() {
        return Collections.unmodifiableMap(controllers);
    }

    /** The element that it faces, or null. */
    public @Nullable Element target() {
        return place.flag("facestarget") ? scene.find(targetName.get()) : null;
    }

    /** The element whose orientation it takes, or null. */
    public @Nullable Element model() {
        return place.flag("orienttarget") ? scene.find(targetName.get()) : null;
    }

    /** Turns its z axis to {@code target} in every frame. */
    public void face(Element target) {
        place.setFlag(true, "facestarget");
        targetName.set(target.name());
    }

    /** Whether it turns its z axis the way that it moves. */
    public boolean facesPath() {
        return place.flag("facespath");
    }

    public void setFacesPath(boolean value) {
        place.setFlag(value, "facespath");
    }

    public Spread spread() {
        return place.flag("local") ? Spread.LOCAL : place.flag("spotlight") ? Spread.SPOTLIGHT : Spread.INFINITE;
    }

    /** How far a local light or a spotlight shines. */
    public Falloff radii() {
        return radii;
    }

    /** How wide a spotlight's cone is, in degrees. */
    public Falloff angles() {
        return angles;
    }

    /** Makes a figure play {@code sequence} from that frame on. */
    public void play(Sequence sequence, int startFrame) {
        chunk.add(Chunk.of("namedsequence", Strings.encode(sequence.name()) + " " + startFrame));
        sequences.put(startFrame, sequence);
    }

    /** The angle that a figure's sequences give a joint, or else its angle at rest. */
    public float angleInSequence(Bone bone, Axis axis, int frame) {
        Map.Entry<Integer, Sequence> playing = sequences.floorEntry(frame);
        Float angle = playing == null ? null : playing.getValue().angle(bone, axis, frame - playing.getKey());
        return angle == null ? bone.restAngle(axis) : angle;
    }
}
