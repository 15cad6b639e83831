package io.swfscript.apscript.internal.library;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swfscript.apscript.internal.value.Heap;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.swf.Movie;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the built-ins of one run work on: its output, clock, random numbers and movie. */
public final class World {
    private final Run run;
    private final Heap heap;
    private final @Nullable StringBuilder page;
    private @Nullable Clock clock;
    private @Nullable Random random;
    private @Nullable Canvas canvas;

    /** Output goes to the {@link #page} if the script is {@code inPage}. */
    public World(Run run, Supplier<Stream<@Nullable Object>> roots, boolean inPage) {
        this.run = run;
        heap = new Heap(run.budget(), roots, () -> clock().getZone());
        page = inPage ? new StringBuilder() : null;
    }

    public Run run() {
        return run;
    }

    public Heap heap() {
        return heap;
    }

    public void print(String text) {
        if (page == null) {
            run.print(text);
        } else {
            // The builder grows by doubling, and is copied at the end.
            run.budget().retain(6L * text.length());
            run.budget().scan(text.length());
            page.append(text);
        }
    }

    /** Null for a plain script. */
    public @Nullable String page() {
        return page == null ? null : page.toString();
    }

    /** The {@code movie} object. */
    public Canvas canvas() {
        if (canvas == null) {
            canvas = new Canvas(heap);
        }
        return canvas;
    }

    /** Null if the script did not use {@code movie}. */
    public @Nullable Movie movie() {
        return canvas == null ? null : canvas.toMovie(run.settings().compression());
    }

    Clock clock() {
        if (clock == null) {
            Clock given =
                    setting(Attributes.CLOCK, Clock.class, "a Clock, or a time such as 2006-07-29T12:00Z", text -> {
                        ZonedDateTime time = ZonedDateTime.parse(text);
                        return Clock.fixed(time.toInstant(), time.getZone());
                    });
            ZoneId zone = setting(Attributes.ZONE, ZoneId.class, "a time zone such as Europe/Berlin", ZoneId::of);
            clock = given == null ? Clock.systemUTC() : given;
            clock = zone == null ? clock : clock.withZone(zone);
        }
        return clock;
    }

    Random random() {
        if (random == null) {
            random = new Random(
                    requireNonNullElse(setting(Attributes.SEED, Long.class, "a whole number", Long::valueOf), 0L));
        }
        return random;
    }

    /** A wait that would pass the time limit fails at once. */
    void sleep(long millis) {
        if (millis > run.budget().millisLeft()) {
            throw run.budget().tooSlow();
        }
        try {
            Thread.sleep(Math.max(0, millis));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Budget.interrupted();
        }
    }

    private <T> @Nullable T setting(String attribute, Class<T> type, String expected, Function<String, T> parser) {
        Object value = run.attribute(attribute);
        try {
            return value == null || type.isInstance(value)
                    ? type.cast(value)
                    : parser.apply(value.toString().strip());
        } catch (DateTimeException | NumberFormatException e) {
            throw Run.invalid(attribute, requireNonNull(value), expected);
        }
    }
}
