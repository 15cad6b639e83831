package io.swfscript.swf.internal.write;

import io.swfscript.swf.tag.TagCode;
import java.util.stream.IntStream;

/**
 * Decides where a compressed movie starts afresh, so that what a template's data does not touch comes out as the same
 * pieces every time. A cut follows from the tags next to it, not from its position, so a text of another length moves
 * no cut but the nearest.
 */
final class Pieces {
    /** A piece costs some 100 bytes for its Huffman tables and its lack of history. */
    private static final int SHORTEST = 512;

    /** A tag of this size is a piece by itself. */
    private static final int LARGE_TAG = 4096;

    /** The mean lengths of pieces. Frames repeat themselves, and lose more than definitions do by a cut. */
    private static final int MEAN_OF_DEFINITIONS = 16_384;

    private static final int MEAN_OF_FRAMES = 32_768;

    /** What a tag is likely to share with its neighbors. */
    private enum Kind {
        ARTWORK,
        /** Texts, actions and colors, where a template's data usually lands. */
        DATA,
        FRAME
    }

    private final byte[] file;
    private final IntStream.Builder cuts = IntStream.builder();
    private int lastCut;

    private Pieces(byte[] file) {
        this.file = file;
    }

    /** The ends of the pieces, in order, of a file whose tags lie from {@code firstTag} to {@code end}. */
    static int[] endsOf(byte[] file, int firstTag, int end) {
        Pieces pieces = new Pieces(file);
        pieces.walk(firstTag, end);
        return pieces.cuts.add(end).build().toArray();
    }

    private void walk(int firstTag, int end) {
        boolean inData = false;
        int endOfData = 0;
        for (int start = firstTag, next; start < end; start = next) {
            int header = u16(start);
            int length = header & TagWriter.LONG_LENGTH;
            next = length == TagWriter.LONG_LENGTH
                    ? start + 6 + (u16(start + 2) | u16(start + 4) << 16)
                    : start + 2 + length;
            Kind kind = kindOf(header >> 6);
            if (next - start >= LARGE_TAG) {
                cutAt(start, end);
                cutAt(next, end);
            } else if (kind == Kind.DATA) {
                if (!inData && start - lastCut >= LARGE_TAG) {
                    cutAt(start, end);
                }
                inData = true;
                endOfData = next;
            } else if (inData && next - endOfData >= SHORTEST) {
                cutAt(next, end);
                inData = false;
            } else if (hashOf(start, next)
                            < (next - start)
                                    * ((1L << 32) / (kind == Kind.FRAME ? MEAN_OF_FRAMES : MEAN_OF_DEFINITIONS))
                    && next - lastCut >= LARGE_TAG) {
                cutAt(next, end);
            }
        }
    }

    private void cutAt(int position, int end) {
        if (position > lastCut && position < end) {
            cuts.add(position);
            lastCut = position;
        }
    }

    private static Kind kindOf(int number) {
        TagCode code = TagCode.of(number);
        return code == null
                ? Kind.ARTWORK
                : switch (code) {
                    case PLACE_OBJECT, PLACE_OBJECT_2, PLACE_OBJECT_3, REMOVE_OBJECT, REMOVE_OBJECT_2, SHOW_FRAME ->
                        Kind.FRAME;
                    case DEFINE_TEXT, DEFINE_TEXT_2, DEFINE_EDIT_TEXT, DO_ACTION, SET_BACKGROUND_COLOR, METADATA ->
                        Kind.DATA;
                    default -> Kind.ARTWORK;
                };
    }

    /**
     * 32 bits from a tag's length and its last bytes. A file's header lies before every tag, so there are always
     * four.
     */
    private long hashOf(int start, int end) {
        long mixed = ((long) (end - start) << 32 | u16(end - 4) | (long) u16(end - 2) << 16) * 0x9E37_79B9_7F4A_7C15L;
        return ((mixed ^ (mixed >>> 29)) * 0xBF58_476D_1CE4_E5B9L) >>> 32;
    }

    private int u16(int position) {
        return (file[position] & 0xFF) | ((file[position + 1] & 0xFF) << 8);
    }
}
