package io.swfscript.sswf.internal.object;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sswf.internal.syntax.Keyword;
import io.swfscript.sswf.internal.value.SswfObject;
import io.swfscript.swf.Movie;
import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.Timeline;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import io.swfscript.swf.type.VersionException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The content of a {@code sequence}. It becomes a movie only at the end of a run, when the host's wishes join the
 * script's.
 */
public final class Sequence {
    private static final int HIGHEST_VERSION = 255;

    /** A version that the script sets, and where. */
    record Bound(int version, Span span) {}

    private final Timeline timeline;
    private final List<Tag> preamble;
    private final @Nullable Rect stage;
    private final @Nullable Double frameRate;
    private final @Nullable Boolean compress;
    private final @Nullable Bound minimum;
    private final @Nullable Bound maximum;
    private final @Nullable Boolean protect;
    private final boolean useNetwork;

    /** Null stands for what the script leaves unsaid. */
    Sequence(
            Timeline timeline,
            List<Tag> preamble,
            @Nullable Rect stage,
            @Nullable Double frameRate,
            @Nullable Boolean compress,
            @Nullable Bound minimum,
            @Nullable Bound maximum,
            @Nullable Boolean protect,
            boolean useNetwork) {
        this.timeline = timeline;
        this.preamble = List.copyOf(preamble);
        this.stage = stage;
        this.frameRate = frameRate;
        this.compress = compress;
        this.minimum = minimum;
        this.maximum = maximum;
        this.protect = protect;
        this.useNetwork = useNetwork;
    }

    public static boolean isPlayable(SswfObject object) {
        return object.keyword() == Keyword.SEQUENCE
                || (object.keyword() == Keyword.SPRITE
                        && object.content(Symbol.class).timeline() != null);
    }

    /** The movie of a sequence, or of a sprite's timeline with the settings of an empty sequence. */
    public static Movie movieOf(SswfObject object, Run run) {
        Sequence sequence = object.keyword() == Keyword.SEQUENCE
                ? object.content(Sequence.class)
                : new Sequence(
                        requireNonNull(object.content(Symbol.class).timeline()),
                        List.of(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        false);
        Span head = requireNonNull(object.head());
        try {
            return sequence.build(run);
        } catch (VersionException e) {
            Span limit = requireNonNull(sequence.maximum).span();
            Span origin = Objects.requireNonNullElse(object.origins().of(e.feature()), head);
            throw new ScriptError(origin, String.valueOf(e.getMessage()))
                    .hint("the limit is '" + limit.quote() + "' on " + limit.describeFrom(origin));
        } catch (SwfException e) {
            throw ScriptError.locate(e, head);
        }
    }

    private Movie build(Run run) {
        int highest = maximum == null ? HIGHEST_VERSION : maximum.version();
        MovieBuilder builder = new MovieBuilder()
                .versions(minimum == null ? 1 : minimum.version(), highest)
                .compression(compression(run))
                .protect(protect != null ? protect : highest >= Feature.PROTECT.version())
                .useNetwork(useNetwork);
        preamble.forEach(builder::describedBy);
        if (stage != null) {
            builder.stage(stage);
        }
        if (frameRate != null) {
            builder.frameRate(frameRate);
        }
        return builder.build(timeline);
    }

    private Compression compression(Run run) {
        Compression hosts = run.settings().compression();
        if (compress != null) {
            return !compress ? Compression.NONE : hosts.enabled() ? hosts : Compression.DEFAULT;
        }
        if (hosts.enabled() && maximum != null && maximum.version() < Feature.COMPRESSION.version()) {
            run.warnings()
                    .add(
                            maximum.span(),
                            "the movie is not compressed as the host asks, because that needs SWF version 6",
                            null);
            return Compression.NONE;
        }
        return hosts;
    }
}
