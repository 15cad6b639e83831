package io.swfscript.swf.internal.read;

import io.swfscript.swf.shape.ShapeRecord;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.tag.DefineGlyphs;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Decodes fonts. */
final class FontReader {
    private FontReader() {}

    static Tag glyphs(SwfInput in) {
        int id = in.u16();
        int count = in.remaining() == 0 ? 0 : in.copy().u16() / 2;
        List<Integer> offsets = in.list(count, in::u16);
        offsets.add(2 * count + in.remaining());
        return new DefineGlyphs(id, outlines(in, offsets, 2 * count));
    }

    static Tag font(SwfInput in, boolean highResolution) {
        int id = in.u16();
        int flags = in.u8();
        int language = in.u8();
        String name = in.slice(in.u8()).restAsString();
        int count = in.u16();
        boolean wideOffsets = (flags & 0x08) != 0;
        Supplier<Integer> code = (flags & DefineFont.WIDE_CODES) != 0 ? in::u16 : in::u8;
        // A font without glyphs may lack even the offset of its codes.
        int offsetCount = count == 0 && in.remaining() == 0 ? 0 : count + 1;
        List<Integer> offsets = in.list(offsetCount, wideOffsets ? in::u32 : in::u16);
        List<DefineFont.Glyph> glyphs = new ArrayList<>();
        for (List<ShapeRecord> outline : outlines(in, offsets, offsetCount * (wideOffsets ? 4 : 2))) {
            glyphs.add(new DefineFont.Glyph(code.get(), outline));
        }
        return new DefineFont(
                id,
                highResolution,
                flags,
                language,
                name,
                glyphs,
                (flags & 0x80) != 0 ? layout(in, count, code) : null);
    }

    /** The outlines lie between the offsets, which count from the start of their own table. */
    private static List<List<ShapeRecord>> outlines(SwfInput in, List<Integer> offsets, int tableSize) {
        List<List<ShapeRecord>> outlines = new ArrayList<>();
        for (int i = 0; i + 1 < offsets.size(); i++) {
            in.slice(i == 0 ? (long) offsets.get(0) - tableSize : 0);
            SwfInput outline = in.slice((long) offsets.get(i + 1) - offsets.get(i));
            outlines.add(outline.remaining() < 2 ? List.of() : ShapeReader.outline(outline));
        }
        return outlines;
    }

    /** Tools leave out the bounds and kerning, which early players never read. */
    private static DefineFont.Layout layout(SwfInput in, int count, Supplier<Integer> code) {
        return new DefineFont.Layout(
                in.s16(),
                in.s16(),
                in.s16(),
                in.list(count, in::s16),
                in.list(count, () -> in.remaining() == 0 ? new Rect(0, 0, 0, 0) : TypeReader.rect(in)),
                in.list(
                        in.remaining() == 0 ? 0 : in.u16(),
                        () -> new DefineFont.Kerning(code.get(), code.get(), in.s16())));
    }
}
