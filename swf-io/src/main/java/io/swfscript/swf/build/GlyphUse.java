package io.swfscript.swf.build;

import java.util.BitSet;
import java.util.Map;

/**
 * What texts need of a font.
 *
 * @param codes characters, which nobody may change
 * @param byCode whether the player must find glyphs by their codes, as for a text field, and so needs the layout too
 */
record GlyphUse(BitSet codes, boolean byCode) {
    static final GlyphUse NONE = new GlyphUse(new BitSet(), false);

    /** The source of a symbol that uses fonts. */
    record Of(Map<Font, GlyphUse> fonts) {}

    GlyphUse and(GlyphUse other) {
        BitSet both = (BitSet) codes.clone();
        both.or(other.codes);
        return new GlyphUse(both, byCode || other.byCode);
    }
}
