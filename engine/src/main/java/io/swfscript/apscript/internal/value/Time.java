package io.swfscript.apscript.internal.value;

import io.swfscript.engine.internal.source.ScriptError;
import java.time.Instant;

/** Seconds since the start of 2002 in UTC. */
public record Time(long seconds) {
    private static final long EPOCH = 1_009_843_200;

    /** About thirty thousand years. */
    private static final long FARTHEST = 1_000_000_000_000L;

    public Time {
        if (seconds < -FARTHEST || seconds > FARTHEST) {
            throw new ScriptError(seconds + " seconds is too far from 2002 to be a time");
        }
    }

    public static Time of(Instant instant) {
        return new Time(instant.getEpochSecond() - EPOCH);
    }

    public Instant toInstant() {
        return Instant.ofEpochSecond(EPOCH + seconds);
    }
}
