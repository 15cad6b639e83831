package io.swfscript.swf;

import io.swfscript.swf.internal.read.MovieReader;
import io.swfscript.swf.internal.write.MovieWriter;
import io.swfscript.swf.tag.ShowFrame;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.UnknownTag;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import io.swfscript.swf.type.VersionException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable SWF movie. Equal movies give equal bytes. */
public final class Movie {
    private static final long DEFAULT_READ_LIMIT = 128 << 20;

    private final int version;
    private final Rect stage;
    private final int fixedFrameRate;
    private final Compression compression;
    private final List<Tag> tags;
    private final int frameCount;

    /**
     * Makes a movie of exactly these tags. {@code MovieBuilder} works out ids, definitions and the version.
     *
     * @throws SwfException if a value is out of range, or the version is too low for compression
     */
    public Movie(int version, Rect stage, double frameRate, Compression compression, List<Tag> tags) {
        this(version, stage, frameRate, compression, tags, ShowFrame.countIn(tags));
    }

    private Movie(int version, Rect stage, double frameRate, Compression compression, List<Tag> tags, int frameCount) {
        this.version = Limit.VERSION.check(version);
        if (compression.enabled() && version < Feature.COMPRESSION.version()) {
            throw new VersionException(Feature.COMPRESSION, version);
        }
        this.stage = stage;
        this.fixedFrameRate = Limit.FRAME_RATE.encode(frameRate);
        this.compression = compression;
        this.tags = List.copyOf(tags);
        this.frameCount = Limit.FRAME_COUNT.check(frameCount);
    }

    /** As {@link #read(byte[], Allowance)}, within 128 MiB of memory. */
    public static Movie read(byte[] file) {
        return read(file, Allowance.of(DEFAULT_READ_LIMIT));
    }

    /**
     * Reads a plain, zlib or LZMA file. A tag that the model lacks is kept as an {@link UnknownTag}. A compressed movie
     * is written again with zlib.
     *
     * @param allowance asked for the memory that the file and its images expand to
     * @throws SwfException if the file is damaged
     */
    public static Movie read(byte[] file, Allowance allowance) {
        MovieReader.Content content = MovieReader.read(file, allowance);
        boolean compressed = content.compressed() && content.version() >= Feature.COMPRESSION.version();
        return new Movie(
                content.version(),
                content.stage(),
                Limit.FRAME_RATE.decode(content.frameRate()),
                compressed ? Compression.DEFAULT : Compression.NONE,
                content.tags(),
                content.frameCount());
    }

    public int version() {
        return version;
    }

    /** The visible area, in twips. */
    public Rect stage() {
        return stage;
    }

    /** The width of the stage in pixels. */
    public double width() {
        return stage.widthInPixels();
    }

    /** The height of the stage in pixels. */
    public double height() {
        return stage.heightInPixels();
    }

    /** Frames a second, to the nearest 256th. */
    public double frameRate() {
        return Limit.FRAME_RATE.decode(fixedFrameRate);
    }

    public int frameCount() {
        return frameCount;
    }

    public Compression compression() {
        return compression;
    }

    public List<Tag> tags() {
        return tags;
    }

    /** The content of a {@code .swf} file. */
    public byte[] toBytes() {
        return MovieWriter.write(new MovieWriter.Header(version, stage, fixedFrameRate, frameCount), compression, tags);
    }

    /** Writes {@link #toBytes()} to {@code out}, and leaves it open. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(toBytes());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Movie that
                && version == that.version
                && stage.equals(that.stage)
                && fixedFrameRate == that.fixedFrameRate
                && frameCount == that.frameCount
                && compression.equals(that.compression)
                && tags.equals(that.tags);
    }

    @Override
    public int hashCode() {
        return Objects.hash(version, stage, fixedFrameRate, compression, tags);
    }

    @Override
    public String toString() {
        return "Movie[SWF " + version + ", " + plain(width()) + " x " + plain(height()) + " px, " + plain(frameRate())
                + " fps, " + frameCount + (frameCount == 1 ? " frame]" : " frames]");
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
