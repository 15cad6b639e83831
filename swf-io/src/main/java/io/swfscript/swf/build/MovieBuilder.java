package io.swfscript.swf.build;

import io.swfscript.swf.Movie;
import io.swfscript.swf.tag.FileAttributes;
import io.swfscript.swf.tag.Metadata;
import io.swfscript.swf.tag.Protect;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import io.swfscript.swf.type.VersionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes a {@link Movie} of a {@link Timeline}, at the lowest SWF version that serves. */
public final class MovieBuilder {
    private Rect stage = Rect.ofPixels(0, 0, 550, 400);
    private double frameRate = 30;
    private Compression compression = Compression.NONE;
    private int minimumVersion = 1;
    private int maximumVersion = 255;
    private boolean protect;
    private boolean useNetwork;
    private final List<Tag> preamble = new ArrayList<>();

    /** Starts with a stage of 550 by 400 pixels at 30 frames a second, uncompressed. */
    public MovieBuilder() {}

    public MovieBuilder stage(Rect value) {
        stage = value;
        return this;
    }

    public MovieBuilder frameRate(double framesPerSecond) {
        frameRate = framesPerSecond;
        return this;
    }

    public MovieBuilder compression(Compression value) {
        compression = value;
        return this;
    }

    /** Bounds the version. Equal bounds fix it. */
    public MovieBuilder versions(int minimum, int maximum) {
        if (Limit.VERSION.check(minimum) > Limit.VERSION.check(maximum)) {
            throw new SwfException("the minimum version " + minimum + " is above the maximum version " + maximum);
        }
        minimumVersion = minimum;
        maximumVersion = maximum;
        return this;
    }

    /** Whether to ask authoring tools not to import the movie. */
    public MovieBuilder protect(boolean value) {
        protect = value;
        return this;
    }

    /** Whether the movie may reach the network when played from a local file. Before version 8 it always may. */
    public MovieBuilder useNetwork(boolean value) {
        useNetwork = value;
        return this;
    }

    /** Adds a tag about the whole movie, such as Metadata or ScriptLimits, before its first frame. */
    public MovieBuilder describedBy(Tag tag) {
        preamble.add(tag);
        return this;
    }

    /**
     * Links the timeline and its symbols into a movie.
     *
     * @throws VersionException if it uses a feature beyond the maximum version
     */
    public Movie build(Timeline timeline) {
        Linker.Guess guess = new Linker.Guess(minimumVersion, Set.of());
        while (true) {
            Linker linker = new Linker(timeline, minimumVersion, maximumVersion, guess);
            List<Tag> body = linker.link();
            int version = Math.max(Math.max(guess.version(), linker.versionOfActions()), lowestVersion(linker.needs()));
            guess = linker.betterGuess(version);
            if (guess == null) {
                return movieOf(body, version);
            }
        }
    }

    private Movie movieOf(List<Tag> body, int version) {
        List<Tag> tags = new ArrayList<>(body.size() + preamble.size() + 2);
        if (version >= Feature.FILE_ATTRIBUTES.version()) {
            boolean described = preamble.stream().anyMatch(Metadata.class::isInstance);
            tags.add(new FileAttributes(
                    (useNetwork ? FileAttributes.USE_NETWORK : 0) | (described ? FileAttributes.HAS_METADATA : 0)));
        }
        tags.addAll(preamble);
        if (protect) {
            tags.add(new Protect());
        }
        tags.addAll(version < Feature.INSTANCE_CHANGE.version() ? EarlyDisplayTags.rewrite(body) : body);
        return new Movie(version, stage, frameRate, compression, tags);
    }

    private int lowestVersion(VersionNeeds body) {
        Feature needed =
                Feature.BASIC.andIf(protect, Feature.PROTECT).andIf(compression.enabled(), Feature.COMPRESSION);
        for (Tag tag : preamble) {
            needed = needed.and(tag.requiredFeature());
        }
        needed = needed.and(body.newest());
        if (needed.version() > maximumVersion) {
            throw new VersionException(needed, maximumVersion);
        }
        // Removing and placing again would do for a move, but at twice the size.
        boolean canMove = maximumVersion >= Feature.INSTANCE_CHANGE.version();
        return Math.max(
                minimumVersion,
                needed.andIf(body.hasMoves() && canMove, Feature.INSTANCE_CHANGE)
                        .version());
    }
}
