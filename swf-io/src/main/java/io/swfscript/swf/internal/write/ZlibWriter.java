package io.swfscript.swf.internal.write;

import io.swfscript.swf.internal.write.DeflatedPieces.Deflated;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Adler32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Compresses all of a file but its first eight bytes into one zlib stream. The stream is joined from {@link Pieces}
 * that end at a flush and refer to nothing before them, so a piece that an earlier movie had need not be compressed
 * again. The bytes are the same either way.
 */
final class ZlibWriter {
    private static final int UNCOMPRESSED_PREFIX = 8;

    /** A shorter file is quick to compress, and cuts would make it noticeably larger. */
    private static final int SHORTEST_TO_CUT = 16 << 10;

    /** zlib's second header byte for each level. */
    private static final int[] LEVEL_MARKS = {0x01, 0x01, 0x5E, 0x5E, 0x5E, 0x5E, 0x9C, 0xDA, 0xDA, 0xDA};

    private static final int DEFLATE_WITH_32_KB_WINDOW = 0x78;

    /** An empty block of fixed codes that is marked as the last. */
    private static final Deflated LAST_BLOCK = new Deflated(new byte[] {3, 0}, 0, 1);

    private static final int ADLER_MODULUS = 65_521;

    private final byte[] file;
    private final int end;
    private final int level;
    private final byte[] chunk = new byte[2048];
    private @Nullable Deflater deflater;

    private ZlibWriter(byte[] file, int end, int level) {
        this.file = file;
        this.end = end;
        this.level = level;
    }

    /**
     * The tags lie from {@code firstTag} to {@code end}. At the highest level, size counts above all, and the
     * stream is not cut.
     */
    static byte[] compress(byte[] file, int firstTag, int end, int level) {
        ZlibWriter writer = new ZlibWriter(file, end, level);
        try {
            return writer.join(
                    end < SHORTEST_TO_CUT || level == Deflater.BEST_COMPRESSION
                            ? writer.whole()
                            : writer.inPieces(firstTag));
        } finally {
            if (writer.deflater != null) {
                writer.deflater.end();
            }
        }
    }

    private List<Deflated> whole() {
        return List.of(deflate(UNCOMPRESSED_PREFIX, end, true));
    }

    private List<Deflated> inPieces(int firstTag) {
        List<Deflated> parts = new ArrayList<>();
        int from = UNCOMPRESSED_PREFIX;
        for (int to : Pieces.endsOf(file, firstTag, end)) {
            parts.add(DeflatedPieces.SHARED.get(
                    DeflatedPieces.Piece.of(file, from, to, level), piece -> deflate(piece.from, piece.to, false)));
            from = to;
        }
        parts.add(LAST_BLOCK);
        return parts;
    }

    private Deflated deflate(int from, int to, boolean last) {
        if (deflater == null) {
            deflater = new Deflater(level, true);
        } else {
            deflater.reset();
        }
        deflater.setInput(file, from, to - from);
        if (last) {
            deflater.finish();
        }

        SwfOutput out = new SwfOutput(64 + (to - from) / 2);
        int size;
        do {
            size = deflater.deflate(chunk, 0, chunk.length, last ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
            out.bytes(chunk, size);
        } while (last ? !deflater.finished() : size == chunk.length);
        Adler32 sum = new Adler32();
        sum.update(file, from, to - from);
        return new Deflated(out.toBytes(), to - from, (int) sum.getValue());
    }

    private byte[] join(List<Deflated> parts) {
        long size = UNCOMPRESSED_PREFIX + 2 + Integer.BYTES;
        for (Deflated part : parts) {
            size += part.bytes.length;
        }
        if (size > SwfOutput.LARGEST_ARRAY) {
            throw SwfOutput.tooLarge();
        }
        ByteBuffer out = ByteBuffer.allocate((int) size)
                .put(file, 0, UNCOMPRESSED_PREFIX)
                .put((byte) DEFLATE_WITH_32_KB_WINDOW)
                .put((byte) LEVEL_MARKS[level]);
        // The low half of the sum is one more than that of the bytes. The high half adds up the low half after each
        // byte.
        long low = 1;
        long high = 0;
        for (Deflated part : parts) {
            out.put(part.bytes);
            long carried = low + ADLER_MODULUS - 1;
            high = (high + (part.sum >>> 16) + carried * part.plainLength) % ADLER_MODULUS;
            low = (carried + (part.sum & 0xFFFF)) % ADLER_MODULUS;
        }
        return out.putShort((short) high).putShort((short) low).array();
    }
}
