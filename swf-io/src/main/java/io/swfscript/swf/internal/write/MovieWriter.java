package io.swfscript.swf.internal.write;

import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Rect;
import java.util.List;

/** Encodes a whole file: the header, the tags, and zlib around all but the first eight bytes. */
public final class MovieWriter {
    private static final int LENGTH_POSITION = 4;

    /** The fields that precede the tags. The frame rate is 8.8 fixed point. */
    public record Header(int version, Rect stage, int frameRate, int frameCount) {}

    private MovieWriter() {}

    public static byte[] write(Header header, Compression compression, List<Tag> tags) {
        SwfOutput out = new SwfOutput(256 + TagWriter.TYPICAL_TAG_BYTES * Math.min(tags.size(), 1 << 20));
        out.u8(compression.enabled() ? 'C' : 'F');
        out.u8('W');
        out.u8('S');
        out.u8(header.version());
        out.u32(0);
        TypeWriter.rect(out, header.stage());
        out.u16(header.frameRate());
        out.u16(header.frameCount());
        int firstTag = out.size();
        new TagWriter(out, header.version()).tags(tags);
        out.setU32(LENGTH_POSITION, out.size());
        return compression.enabled()
                ? ZlibWriter.compress(out.buffer(), firstTag, out.size(), compression.level())
                : out.toBytes();
    }
}
