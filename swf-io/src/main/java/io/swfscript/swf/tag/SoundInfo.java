package io.swfscript.swf.tag;

import io.swfscript.swf.type.Limit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to start or stop a sound. Positions count samples at 44,100 Hz, whatever the sound's own rate.
 *
 * @param noMultiple whether to leave it alone if it is playing already
 */
public record SoundInfo(
        boolean stop,
        boolean noMultiple,
        @Nullable Integer inPoint,
        @Nullable Integer outPoint,
        @Nullable Integer loops,
        List<Point> envelope) {
    /** The volume of each channel at a position, where 32,768 is full. */
    public record Point(int position, int left, int right) {
        public Point {
            Limit.VOLUME.check(left);
            Limit.VOLUME.check(right);
        }
    }

    public SoundInfo {
        if (loops != null) {
            Limit.LOOP_COUNT.check(loops);
        }
        Limit.ENVELOPE_POINTS.check(envelope.size());
        envelope = List.copyOf(envelope);
    }
}
