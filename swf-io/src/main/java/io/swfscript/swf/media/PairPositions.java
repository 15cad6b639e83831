package io.swfscript.swf.media;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The kerning in an OpenType font's GPOS table, which FontBox does not read. Most recent fonts have no other. */
final class PairPositions {
    private static final int KERN = 0x6B65726E;
    private static final int PAIR_ADJUSTMENT = 2;
    private static final int EXTENSION = 9;
    private static final int X_ADVANCE = 0x04;
    private static final int MOST_SUBTABLES = 4096;

    private final ByteBuffer table;

    /** The offsets of the subtables of each lookup. The first that matches a pair speaks for its lookup. */
    private final List<List<Integer>> lookups = new ArrayList<>();

    PairPositions(byte[] gpos) {
        table = ByteBuffer.wrap(gpos);
        int features = u16(6);
        int lookupList = u16(8);
        BitSet wanted = new BitSet();
        for (int i = 0; i < u16(features); i++) {
            int feature = features + u16(features + 6 + 6 * i);
            for (int j = 0;
                    table.getInt(features + 2 + 6 * i) == KERN && j < Math.min(u16(feature + 2), MOST_SUBTABLES);
                    j++) {
                wanted.set(u16(feature + 4 + 2 * j));
            }
        }
        int total = 0;
        for (int index = wanted.nextSetBit(0); index >= 0; index = wanted.nextSetBit(index + 1)) {
            int lookup = lookupList + u16(lookupList + 2 + 2 * index);
            List<Integer> subtables = new ArrayList<>();
            for (int i = 0; i < u16(lookup + 4) && total++ < MOST_SUBTABLES; i++) {
                int subtable = lookup + u16(lookup + 6 + 2 * i);
                boolean extended = u16(lookup) == EXTENSION;
                if ((extended ? u16(subtable + 2) : u16(lookup)) == PAIR_ADJUSTMENT) {
                    subtables.add(extended ? subtable + table.getInt(subtable + 4) : subtable);
                }
            }
            lookups.add(subtables);
        }
        lookups.removeIf(List::isEmpty);
    }

    boolean isEmpty() {
        return lookups.isEmpty();
    }

    /** In the font's units. */
    int kerning(int firstGlyph, int secondGlyph) {
        int sum = 0;
        for (List<Integer> subtables : lookups) {
            for (int subtable : subtables) {
                int record = recordOf(subtable, firstGlyph, secondGlyph);
                if (record >= 0) {
                    int format = u16(subtable + 4);
                    sum += (format & X_ADVANCE) == 0
                            ? 0
                            : table.getShort(record + 2 * Integer.bitCount(format & (X_ADVANCE - 1)));
                    break;
                }
            }
        }
        return sum;
    }

    /** The offset of the pair's values, or -1. Format 1 lists pairs of glyphs, and format 2 pairs of classes. */
    private int recordOf(int subtable, int first, int second) {
        int covered = coverageIndex(subtable + u16(subtable + 2), first);
        if (covered < 0) {
            return -1;
        }
        int size = 2 * (Integer.bitCount(u16(subtable + 4)) + Integer.bitCount(u16(subtable + 6)));
        if (u16(subtable) == 1) {
            int pairs = subtable + u16(subtable + 10 + 2 * covered);
            int found = search(pairs, 2 + size, 0, second);
            return found < 0 ? -1 : found + 2;
        }
        return subtable
                + 16
                + size
                        * (classOf(subtable + u16(subtable + 8), first) * u16(subtable + 14)
                                + classOf(subtable + u16(subtable + 10), second));
    }

    private int coverageIndex(int coverage, int glyph) {
        boolean listed = u16(coverage) == 1;
        int found = listed ? search(coverage + 2, 2, 0, glyph) : search(coverage + 2, 6, 2, glyph);
        return found < 0 ? -1 : listed ? (found - coverage - 4) / 2 : u16(found + 4) + glyph - u16(found);
    }

    private int classOf(int definition, int glyph) {
        if (u16(definition) == 1) {
            int index = glyph - u16(definition + 2);
            return index >= 0 && index < u16(definition + 4) ? u16(definition + 6 + 2 * index) : 0;
        }
        int found = search(definition + 2, 6, 2, glyph);
        return found < 0 ? 0 : u16(found + 4);
    }

    /**
     * Among sorted records after a count, the offset of the one from whose first glyph to its last {@code glyph} lies;
     * or -1.
     */
    private int search(int counted, int recordSize, int lastGlyphOffset, int glyph) {
        int low = 0;
        int high = u16(counted) - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int record = counted + 2 + middle * recordSize;
            if (glyph < u16(record)) {
                high = middle - 1;
            } else if (glyph > u16(record + lastGlyphOffset)) {
                low = middle + 1;
            } else {
                return record;
            }
        }
        return -1;
    }

    private int u16(int offset) {
        return table.getShort(offset) & 0xFFFF;
    }
}
