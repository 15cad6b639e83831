package io.swfscript.asl.model;

import static java.util.Objects.requireNonNullElse;

import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Spline;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Strings;
import io.swfscript.asl.internal.an8.Values;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keys of one value. Between two keys it follows their handles, and outside them the nearest holds. */
final class Track {
    private static final String STEP = "T";
    private static final String CORNER = "C";

    /** A handle is an offset from the value; null if the way to the neighbor is straight. */
    private record Key(
            Object value,
            @Nullable Point3 forward,
            @Nullable Point3 backward,
            String mode,
            Chunk chunk) {}

    private final Place place;
    private final Controller.Type type;
    private final NavigableMap<Integer, Key> keys = new TreeMap<>();

    Track(Place place, Controller.Type type) {
        this.place = place;
        this.type = type;
        place.children(type.keyChunk).forEach(this::read);
    }

    private void read(Chunk chunk) {
        Values values = chunk.values();
        int frame = values.integer();
        Object value = type.read(values);
        boolean curved = (type == Controller.Type.FLOAT || type == Controller.Type.POINT3)
                && values.hasNext()
                && !values.hasString();
        Point3 forward = curved ? asPoint(type.read(values)) : null;
        Point3 backward = curved ? asPoint(type.read(values)) : null;
        String mode = values.hasString() ? values.string() : CORNER;
        boolean straight = mode.equals(CORNER) && Point3.ZERO.equals(forward) && Point3.ZERO.equals(backward);
        keys.put(frame, new Key(value, straight ? null : forward, straight ? null : backward, mode, chunk));
    }

    /** Adds or replaces a key from which the value changes evenly. */
    void set(int frame, Object value) {
        String handles =
                type == Controller.Type.FLOAT ? " 0 0" : type == Controller.Type.POINT3 ? " (0 0 0) (0 0 0)" : "";
        Chunk chunk = Chunk.of(
                type.keyChunk,
                frame + " " + type.write(value) + handles + " "
                        + Strings.encode(type == Controller.Type.INT ? STEP : CORNER));
        Chunk track = place.make();
        // Anim8or expects the keys in order, so those from this frame on are written again.
        Collection<Key> later = keys.tailMap(frame).values();
        if (!later.isEmpty()) {
            track.removeIf(later.stream().map(Key::chunk).collect(Collectors.toSet())::contains);
        }
        read(chunk);
        later.forEach(key -> track.add(key.chunk()));
    }

    /** Null if there are no keys. */
    @Nullable
    Object valueAt(int frame) {
        Map.Entry<Integer, Key> before = keys.floorEntry(frame);
        Map.Entry<Integer, Key> after = keys.higherEntry(frame);
        if (before == null) {
            return after == null ? null : after.getValue().value();
        }
        Key from = before.getValue();
        if (after == null
                || before.getKey() == frame
                || type == Controller.Type.INT
                || from.mode().equals(STEP)) {
            return from.value();
        }
        return between(
                from,
                after.getValue(),
                ((double) frame - before.getKey()) / ((double) after.getKey() - before.getKey()));
    }

    private static Object between(Key from, Key to, double fraction) {
        if (from.value() instanceof Quaternion turn) {
            return turn.slerp((Quaternion) to.value(), fraction);
        }
        Point3 start = asPoint(from.value());
        Point3 end = asPoint(to.value());
        Point3 third = end.minus(start).times(1f / 3);
        Point3 point = Spline.bezier(
                start,
                start.plus(requireNonNullElse(from.forward(), third)),
                end.plus(requireNonNullElse(to.backward(), third.times(-1))),
                end,
                fraction);
        return from.value() instanceof Point3 ? point : (Object) point.x();
    }

    private static Point3 asPoint(Object value) {
        return value instanceof Point3 point ? point : new Point3((Float) value, 0, 0);
    }
}
